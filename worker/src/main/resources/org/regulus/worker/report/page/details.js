// One row in full: its picture, its facts and its formulas.
import {detailsOf, summary} from 'regulus/data';
import {badge, byId, element, words} from 'regulus/dom';
import {Mesher} from 'regulus/mesher';
import {Picture} from 'regulus/picture';

const mesher = new Mesher();
const dialog = byId('details');
let picture = null;
let current = null;
let neighbours = [];

function typeset(latex) {
  const line = element('div', {className: 'math'});
  katex.render(`\\displaystyle ${latex}`, line, {throwOnError: false, trust: false, strict: 'ignore'});
  return line;
}

async function copy(text, button) {
  try {
    await navigator.clipboard.writeText(text);
    button.textContent = 'Copied';
  } catch {
    const plain = button.closest('section').querySelector('pre:last-child');
    plain.hidden = false;
    getSelection().selectAllChildren(plain);
    button.textContent = 'Press Ctrl+C';
  }
  setTimeout(() => button.textContent = 'Copy', 2000);
}

function formula({label, text, start, lines}) {
  if (start) {
    return element('section', {className: 'formula'}, element('h3', {}, `${label} (only its start; --out has all of it)`),
      element('pre', {}, start));
  }
  const button = element('button', {className: 'copy', onclick: () => copy(text, button)}, 'Copy');
  return element('section', {className: 'formula'},
    element('header', {}, element('h3', {}, label), button),
    lines.map(line => line.latex ? typeset(line.latex) : element(line.prose ? 'p' : 'pre', {}, line.prose ?? line.text)),
    element('pre', {hidden: true}, text));
}

function describe(piece) {
  const facts = piece.facts.map(([name, value]) => element('div', {}, element('dt', {}, name), element('dd', {}, value)));
  return [
    facts.length > 0 && element('dl', {}, facts),
    piece.message && element('p', {className: 'message'}, piece.message),
    ...piece.warnings.map(warning => element('p', {className: 'warning'}, warning)),
    ...piece.formulas.map(formula),
    ...piece.components.map((component, i) => element('section', {className: 'component'},
      element('h3', {}, `Factor ${i + 1} `, badge(component)), describe(component))),
  ];
}

function caption({frame, box, marker}) {
  const digits = Math.max(0, Math.min(20, 1 - Math.floor(Math.log10(frame.radius))));
  const centre = frame.centre.map(value => Number(value.toFixed(digits))).join(', ');
  const where = box ? 'Within its box' : `Within ${Number(frame.radius.toPrecision(2))} of (${centre})`;
  return `${where}.${marker ? ' The red dot is farthest from ruled.' : ''} Drag to turn.`;
}

function figure(scene) {
  const shown = picture = new Picture(true);
  const text = element('span');
  const lines = element('label', {hidden: true},
    element('input', {type: 'checkbox', checked: true, onchange: event => shown.showLines(event.target.checked)}), 'Lines');
  let zoom = 1;
  const draw = async factor => {
    zoom *= factor;
    mesher.cancel();
    for (const detail of [1, 5]) {
      const meshes = await shown.show(mesher, {scene, zoom, detail});
      if (!meshes) return;
      text.textContent = caption(meshes);
      lines.hidden = meshes.parts.every(part => part.lines.length === 0);
    }
  };
  queueMicrotask(() => draw(1));
  return element('figure', {}, shown.element, element('figcaption', {}, text, lines,
    element('button', {onclick: () => draw(1 / 1.5), title: 'Show a smaller part of space'}, 'Closer'),
    element('button', {onclick: () => draw(1.5), title: 'Show a larger part of space'}, 'Wider')));
}

function brief(row) {
  return [
    element('pre', {}, row.excerpt),
    element('p', {className: 'warning'}, 'To keep the report small, the formulas and the picture of this row are left out. '
      + 'They are in the results (--out), and in a report of regulus explain.'),
  ];
}

function clear() {
  mesher.cancel();
  picture?.close();
  picture = current = null;
}

/** Opens a row; the arrows then move within a list of rows. */
export async function openRow(row, list) {
  clear();
  [current, neighbours] = [row, list];
  const details = await detailsOf(row);
  if (current !== row) return;
  const findings = summary.findings?.filter(finding => finding.id === row.id
    && (!details || !finding.origin || finding.origin === details.origin)) ?? [];
  byId('details-title').replaceChildren(element('h2', {}, row.id), badge(row));
  byId('details-body').replaceChildren(
    ...(details?.scene ? [figure(details.scene)] : []),
    element('div', {className: 'text'},
      findings.map(finding => element('p', {className: finding.severity === 'error' ? 'message' : 'warning'},
        `${words(finding.severity.toUpperCase())}, ${finding.rule}: saw ${finding.seen}; expected ${finding.expected}.`)),
      details ? describe(details) : brief(row),
      details?.noPicture && element('p', {className: 'quiet'}, details.noPicture),
      details?.origin && element('p', {className: 'quiet'}, `From ${details.origin}`)));
  byId('previous').disabled = list[0] === row;
  byId('next').disabled = list.at(-1) === row;
  history.replaceState(null, '', `#row=${row.position + 1}`);
  if (!dialog.open) dialog.showModal();
}

function move(step) {
  const row = neighbours[neighbours.indexOf(current) + step];
  if (row) openRow(row, neighbours);
}

byId('previous').onclick = () => move(-1);
byId('next').onclick = () => move(1);
byId('close').onclick = () => dialog.close();
dialog.onpointerdown = event => event.target === dialog && dialog.close();
dialog.onkeydown = event => event.key === 'ArrowLeft' ? move(-1) : event.key === 'ArrowRight' ? move(1) : undefined;
dialog.onclose = () => {
  if (dialog.open) return;
  clear();
  history.replaceState(null, '', '#');
};
