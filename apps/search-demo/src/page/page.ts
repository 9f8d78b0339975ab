import type { ServerResponse } from 'node:http';
import { formatDuration } from '@ctx/core';
import { defaults } from '../frontend/input.ts';
import type { Answer } from '../frontend/search.ts';
import { type Hit, type Kind, kinds, modes } from '../model.ts';
import type { Settings } from '../settings.ts';
import { type Html, html } from './html.ts';
import { style } from './style.ts';
import { waterfall } from './waterfall.ts';

export interface View {
  answer?: Answer;
  error?: string;
  popular?: string[];
  cache?: Answer['cache'];
}

const cacheNotes = {
  hit: 'These results came from the cache.',
  up: 'The cache is up.',
  down: 'The cache is down or slow, so searches go to the backends.',
  off: 'The cache is off, so searches go to the backends.',
};

/** Sends the page, with its form filled in from `params`. */
export function sendPage(
  res: ServerResponse,
  status: number,
  params: URLSearchParams,
  settings: Settings,
  { answer, error, popular = [], cache }: View,
): void {
  const page = html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${answer && `${answer.query} – `}ctx search</title>
<link rel="icon" href="data:,">
${style}
<header><h1><a href="/">ctx search</a></h1>
  <p>One deadline, carried to every replica and into its SQL.</p></header>
<main>
  ${form(params, settings)}
  ${popular.length > 0 && html`<nav aria-label="Popular queries">Popular: ${popular.map(link)}</nav>`}
  ${error && html`<p class="error" role="alert">${error}</p>`}
  ${answer?.partial && !error && html`<p class="notice">Partial results: not every kind answered.</p>`}
  <p class="notes">${slowness(settings)} ${cache && cacheNotes[cache]}</p>
  ${answer && html`<div class="results">${kinds.map((kind) => results(kind, answer.results[kind]))}</div>`}
  ${answer && waterfall(answer)}
</main>
<footer>Definitions: WordNet, © Princeton University (WordNet licence). Languages: GitHub Linguist
  (MIT). Icons: Simple Icons (CC0 unless marked; the brands belong to their owners). Films:
  vega-datasets. <a href="/status">Status</a></footer>
</html>`;
  res.writeHead(status, {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:",
  });
  res.end(page.text);
}

function form(params: URLSearchParams, settings: Settings): Html {
  const chosen = modes.find((mode) => mode === params.get('mode')?.trim().toLowerCase());
  const options = modes.map(
    (mode) => html`<option ${mode === (chosen ?? defaults.mode) && 'selected'}>${mode}</option>`,
  );
  return html`<form action="/search" role="search">
    <label class="query">Search
      <input type="search" name="q" value="${params.get('q')}" required
        placeholder="golang, python, star wars…" ${!params.has('q') && 'autofocus'}></label>
    <label>Timeout (up to ${formatDuration(settings.MAX_TIMEOUT)})
      <input name="timeout" value="${params.get('timeout')}" placeholder="${defaults.timeout}"
        size="8" autocapitalize="none"></label>
    <label>Mode <select name="mode">${options}</select></label>
    <button>Search</button>
  </form>`;
}

function link(query: string): Html {
  return html`<a href="/search?q=${encodeURIComponent(query)}">${query}</a> `;
}

function slowness({ ROLE, SLOW_RATE, SLOW_DELAY }: Settings): string {
  if (ROLE === 'frontend') return 'Replica slowness is simulated, as each backend is set up.';
  if (!SLOW_RATE) return 'Simulated replica slowness is switched off.';
  const share = `${Number((SLOW_RATE * 100).toPrecision(3))}%`;
  return `Replica slowness is simulated: ${share} of calls sleep ${formatDuration(SLOW_DELAY)} in their SQL.`;
}

function results(kind: Kind, hits: Hit[] | null): Html {
  const items = hits?.map(
    ({ title, snippet, icon }) => html`<li>
      ${icon && html`<svg viewBox="0 0 24 24" aria-hidden="true"><path fill="#${icon.hex}" d="${icon.path}"/></svg>`}
      <b>${title}</b> <span>${snippet}</span></li>`,
  );
  return html`<section class="${kind}"><h2>${kind}</h2>
    ${items?.length ? html`<ul>${items}</ul>` : html`<p>${hits ? 'No matches.' : 'No answer.'}</p>`}
  </section>`;
}
