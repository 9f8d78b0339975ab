import { type Html, html } from './html.ts';

export const style: Html = html`<style>
* { box-sizing: border-box }
body { font: 15px/1.4 system-ui, sans-serif; color: #1c2430; background: #f6f7f9;
  max-width: 72rem; margin: auto; padding: 1rem; overflow-wrap: anywhere }
a { color: #0b57b8 }
:focus-visible { outline: 3px solid #0b57b8; outline-offset: 1px }
header { display: flex; flex-wrap: wrap; gap: 0 1rem; align-items: baseline; margin-bottom: .75rem }
h1, header p { margin: 0 }
h1 a { color: inherit; text-decoration: none }
h2 { font-size: .8rem; letter-spacing: .06em; text-transform: uppercase; margin: 0 0 .6rem }
h2, header p, label, footer, small, .notes, section p, li span { color: #535e6d }
ul, ol { list-style: none; margin: 0; padding: 0 }

form { display: flex; flex-wrap: wrap; gap: .6rem; align-items: end }
label { display: grid; gap: .2rem; font-size: .85rem }
.query { flex: 1 1 20rem }
input, select, button { font: inherit; font-size: 1rem; height: 2.75rem; padding: 0 .7rem; min-width: 0;
  color: #1c2430; background: white; border: 1px solid #8993a1; border-radius: .4rem }
button { color: white; background: #0b57b8; border: 0; padding: 0 1.3rem; cursor: pointer }
nav { display: flex; flex-wrap: wrap; gap: .3rem .8rem; margin-top: .7rem }
nav a { max-width: 12rem; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.error, .notice { padding: .6rem .8rem; border-radius: .4rem; color: #6b4700; background: #fff3d1 }
.error { color: #8f1616; background: #fde4e4 }
footer { font-size: .8rem; margin-top: 1rem }

section { background: white; border: 1px solid #dde1e7; border-radius: .6rem; padding: 1rem }
section p { margin: .6rem 0 0 }
.results { display: grid; grid-template-columns: 5fr 3fr 3fr; gap: .8rem; margin-bottom: .8rem }
.results li { margin-bottom: .5rem }
.video span, .image span { display: block; font-size: .85rem }
.image ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(5.5rem, 1fr)); gap: .5rem;
  text-align: center; font-size: .85rem }
svg { display: block; width: 3.5rem; margin: 0 auto .2rem; padding: .5rem; border-radius: .5rem;
  background: #e9ecf1 }

.waterfall li { display: grid; grid-template-columns: 7.5rem 1fr 27rem; gap: 0 .8rem }
.track { position: relative; min-height: 1.7rem }
.track i { position: absolute; top: 0; bottom: 0 }
.track .bar { top: .25rem; bottom: auto; height: 1rem; min-width: 3px; border-radius: 2px;
  background: var(--outcome) }
.cancelled .bar { background: repeating-linear-gradient(135deg, var(--outcome) 0 3px, #f3dfb4 3px 6px) }
.deadline { border-left: 2px solid #c62828 }
.break { left: 91%; width: 6px; border: dotted #8993a1; border-width: 0 1px }
.key { color: #c62828 }
.won { --outcome: #19753f }
.cancelled { --outcome: #8f6200 }
.failed { --outcome: #b3261e }
em { color: var(--outcome); font-style: normal; font-weight: 600 }

@media (max-width: 56rem) {
  .results { grid-template-columns: 1fr }
  .waterfall li { grid-template-columns: 7.5rem 1fr }
  .verdict { grid-column: 1 / -1; margin-bottom: .5rem }
}
</style>`;
