import { formatDuration } from '@ctx/core';
import { defaults, longestTimeout } from '../frontend/input.ts';
import { LONGEST_STALL_MS, modes, type Slow, slowChoices } from '../model.ts';
import { type Html, html } from './html.ts';

export const slowNames: Record<Slow, string> = {
  none: 'no replica',
  first: 'the first replica of each kind',
  video: 'every video replica',
  all: 'every replica',
};

/** The search form, filled in from `params`. An experiment's knobs show only in an experiment. */
export function form(path: string, params: URLSearchParams, maxTimeoutMs: number): Html {
  const typed = (name: string) => params.get(name)?.trim().toLowerCase() ?? '';
  const by = path === '/compare' && (typed('by') === 'race' ? 'race' : 'mode');
  const race = ['on', 'true', '1'].includes(typed('race'));
  const slow = slowChoices.find((each) => each === typed('slow'));
  const chosen = modes.find((each) => each === typed('mode')) ?? defaults.mode;
  const longest = longestTimeout(maxTimeoutMs, Boolean(by || race || slow));

  const mode = html`<label>Mode <select name="mode">
    ${modes.map((each) => html`<option ${each === chosen && 'selected'}>${each}</option>`)}
    </select></label>`;
  const knobs = html`<label>Slow <select name="slow">
    ${slowChoices.map((each) => html`<option value="${each}" ${each === slow && 'selected'}>${slowNames[each]}</option>`)}
    </select></label>
    <label>Stall (up to ${formatDuration(LONGEST_STALL_MS)})
      <input name="stall" value="${params.get('stall')}" placeholder="${defaults.stall}"
        size="6" autocapitalize="none"></label>`;
  const raceSwitch = html`<label class="switch">
    <input type="checkbox" name="race" ${race && 'checked'}> Use Promise.race instead of ctx</label>`;

  return html`<form action="${by ? '/compare' : '/search'}" role="search">
    ${by && html`<input type="hidden" name="by" value="${by}">`}
    <label class="query">Search
      <input type="search" name="q" value="${params.get('q')}" required
        placeholder="golang, python, star wars…" ${!params.has('q') && 'autofocus'}></label>
    <label>Timeout (up to ${formatDuration(longest)})
      <input name="timeout" value="${params.get('timeout')}" placeholder="${defaults.timeout}"
        size="6" autocapitalize="none"></label>
    ${by !== 'mode' && mode}
    ${slow && knobs}
    <button>Search</button>
    ${by !== 'race' && raceSwitch}
  </form>`;
}
