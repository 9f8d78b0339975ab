import { formatDuration } from '@ctx/core';
import type { Answer } from '../frontend/answer.ts';
import type { Span } from '../frontend/trace.ts';
import { type Html, html } from './html.ts';
import { count, deadlineCuts, ms, outcomeWord, reason, sqlVerdict } from './wording.ts';

// A deadline further off than this many times the search is drawn after a break in the axis.
const FAR = 4;

interface Axis {
  lengthMs: number;
  broken: boolean;
  percent(ms: number): string;
}

/** One time axis for all of `answers`, which have the same timeout. */
function axisFor(answers: Answer[]): Axis {
  const ends = answers.flatMap(({ elapsedMs, trace }) => [
    elapsedMs,
    ...trace.map((span) => span.endMs + (span.sql?.delayMs ?? 0)),
  ]);
  const endMs = Math.max(...ends, 0.1);
  const timeoutMs = answers[0]?.timeoutMs ?? 0;
  const broken = timeoutMs > endMs * FAR;
  // The margin leaves room to see what goes on after the end.
  const lengthMs = broken ? endMs * 1.25 : Math.max(endMs * 1.2, timeoutMs * 1.02);
  return { lengthMs, broken, percent: (ms) => `${((100 * ms) / lengthMs).toFixed(2)}%` };
}

/** A bar for each call, its SQL under it, and the deadline as a line. `among` share its time axis. */
export function waterfall(
  answer: Answer,
  { title, about, among = [answer] }: { title: string; about?: string; among?: Answer[] },
): Html {
  const axis = axisFor(among);
  const cuts = deadlineCuts(answer).join(' ');
  return html`<section class="waterfall">
    <h2>${title} <span>answered in ${ms(answer.elapsedMs)}</span></h2>
    ${about && html`<p class="about">${about}</p>`}
    <div class="axis" aria-hidden="true"><span class="track">${ticks(axis)}</span></div>
    <ol>${byKind(answer.trace).map((span) => row(span, answer, axis))}</ol>
    ${cuts && html`<p class="cuts">${cuts}</p>`}
    ${activity(answer)}
  </section>`;
}

export function legend(answers: Answer[]): Html {
  const timeout = formatDuration(answers[0]?.timeoutMs ?? 0);
  return html`<p class="legend"><span><i class="key-call"></i> a call</span>
    <span><i class="key-sql"></i> its SQL, in Postgres</span>
    <span><i class="key-deadline"></i> the deadline,
      ${timeout}${axisFor(answers).broken && ', drawn after a break in the time axis'}</span></p>`;
}

/** In the order of their start, but with the replicas of each kind together. */
function byKind(trace: Span[]): Span[] {
  const place = (span: Span) =>
    span.kind ? trace.findIndex((each) => each.kind === span.kind) : trace.indexOf(span);
  return trace.toSorted((a, b) => place(a) - place(b));
}

function ticks(axis: Axis): Html[] {
  const end = axis.lengthMs * 0.85;
  const unit = 10 ** Math.floor(Math.log10(end / 4));
  const step = unit * ([1, 2, 5].find((times) => end / (unit * times) <= 4) ?? 10);
  return Array.from({ length: Math.floor(end / step) + 1 }, (_, index) => {
    const at = Number((index * step).toPrecision(3));
    return html`<i style="left:${axis.percent(at)}">${at}${at > 0 && ' ms'}</i>`;
  });
}

function row(span: Span, { timeoutMs, leftRunning, experiment }: Answer, axis: Axis): Html {
  const { name, startMs, endMs, outcome, sql } = span;
  const place = (from: number, to: number) =>
    `left:${axis.percent(from)};width:${axis.percent(to - from)}`;
  const running = leftRunning?.queries.find((query) => query.callId === span.callId);

  const why = reason(span, experiment?.race ?? false);

  let sqlBar: Html | undefined;
  let verdict: string | undefined;
  if (running) {
    const from = Math.max(startMs, endMs + (leftRunning?.afterMs ?? 0) - running.runningMs);
    sqlBar = html`<i class="sql running" style="${place(Math.min(from, endMs), axis.lengthMs)}"></i>`;
    verdict = 'still running in Postgres';
  } else if (sql) {
    const sent = sql.outcome !== 'withdrawn' && sql.outcome !== 'unreceived';
    // A replica's clock is its own, so its durations are laid out from the end of the call.
    const from = Math.max(startMs, endMs - sql.elapsedMs);
    if (sent) sqlBar = html`<i class="sql" style="${place(from, endMs + sql.delayMs)}"></i>`;
    verdict = sqlVerdict(sql, outcome !== 'cancelled');
  } else if (span.callId && outcome === 'cancelled' && !span.unfinished) {
    verdict = 'the replica did not report in time';
  }

  return html`<li class="${outcome}">
    <b>${name}</b>
    <span class="track" aria-hidden="true">
      <i class="bar" style="${place(startMs, endMs)}"></i>${sqlBar}
      ${axis.broken && html`<i class="break"></i>`}
      <i class="deadline" style="left:${axis.broken ? '99%' : axis.percent(timeoutMs)}"></i>
    </span>
    <span class="verdict">
      <span><em>${outcomeWord(span)}</em> ${ms(endMs - startMs)} <small>${why && `· ${why}`}</small></span>
      ${verdict && html`<span class="sql-verdict ${running ? 'running' : sql?.outcome === 'stopped' && 'stopped'}"><abbr>SQL</abbr> ${verdict}</span>`}
    </span>
  </li>`;
}

/** What `pg_stat_activity` showed of this search once it had been answered. */
function activity({ leftRunning, trace, experiment }: Answer): Html | undefined {
  if (leftRunning === undefined) return undefined;
  if (!leftRunning)
    return html`<p class="cuts">Postgres did not say in time what it was still running.</p>`;
  const { afterMs, queries } = leftRunning;
  const source = html`in <code>pg_stat_activity</code>, ${ms(afterMs)} after the answer.`;
  if (queries.length === 0) {
    return html`<div class="activity"><strong>No query left running</strong> ${source}</div>`;
  }
  const rows = queries.map(
    ({ callId, pid, state, waitEvent, runningMs }) => html`<tr>
      <td>${trace.find((span) => span.callId === callId)?.name}<td>${pid}<td>${state}
      <td>${waitEvent}<td>${ms(runningMs)}`,
  );
  return html`<div class="activity left">
    <strong>${count(queries.length, 'query', 'queries')} left running</strong> ${source}
    ${experiment?.race && 'Each holds a connection, for an answer that nobody will read.'}
    <table><tr><th>call<th>pid<th>state<th>wait_event<th>so far${rows}</table></div>`;
}
