import { formatDuration } from '@ctx/core';
import type { Answer } from '../frontend/search.ts';
import { type Html, html } from './html.ts';

// A deadline further off than this many times the search is drawn after a break in the axis.
const FAR = 4;

/** A bar for each call of the search, and its deadline as a line. */
export function waterfall({ trace, elapsedMs, timeoutMs }: Answer): Html {
  const broken = timeoutMs > elapsedMs * FAR;
  const axisMs = broken ? elapsedMs * 1.2 : Math.max(elapsedMs, timeoutMs, 0.1) * 1.02;
  const percent = (ms: number) => `${((100 * ms) / axisMs).toFixed(2)}%`;
  const deadline = broken ? '99%' : percent(timeoutMs);

  const rows = trace.map(({ name, startMs, endMs, outcome, cause, received }) => {
    const note = received && `saw ${received.userIp ?? 'no IP'}, ${received.timeLeftMs} ms left`;
    return html`<li class="${outcome}">
      <b>${name}</b>
      <span class="track" aria-hidden="true">
        <i class="bar" style="left:${percent(startMs)};width:${percent(endMs - startMs)}"></i>
        ${broken && html`<i class="break"></i>`}<i class="deadline" style="left:${deadline}"></i>
      </span>
      <span class="verdict"><em>${outcome}</em> ${(endMs - startMs).toFixed(1)} ms
        <small>${cause?.replace('context canceled: ', '') ?? note}</small></span>
    </li>`;
  });
  return html`<section class="waterfall" aria-labelledby="calls">
    <h2 id="calls">Calls made for this search</h2>
    <ol>${rows}</ol>
    <p>The search took ${elapsedMs} ms. The <span class="key">red line</span> is its deadline,
      ${formatDuration(timeoutMs)}${broken && ', drawn after a break in the time axis'}.</p>
  </section>`;
}
