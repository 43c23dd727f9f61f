// The counts, the findings, and what the report leaves out.
import {detailsOf, rows, summary} from 'regulus/data';
import {openRow} from 'regulus/details';
import {byId, count, element, plural, verdictName, words} from 'regulus/dom';

function tally(key) {
  const totals = new Map();
  for (const group of summary.groups) {
    if (key(group) !== null) totals.set(key(group), (totals.get(key(group)) ?? 0) + group.count);
  }
  return [...totals];
}

/** Bars that filter the rows: a click calls back with the field and its value, or null to undo it. */
function bars(field, totals, name, choose) {
  const most = Math.max(...totals.map(([, total]) => total));
  const buttons = totals.map(([value, total]) => {
    const bar = element('i');
    bar.style.setProperty('--share', total / most);
    const button = element('button', {ariaPressed: 'false', title: `Show only these: ${count(total)}`},
      element('span', {}, name(value)), element('span', {className: 'track'}, bar), element('b', {}, count(total)));
    if (field === 'name') button.dataset.verdict = value;
    button.onclick = () => {
      const chosen = button.ariaPressed === 'false';
      buttons.forEach(other => other.ariaPressed = String(chosen && other === button));
      choose(field, chosen ? value : null);
    };
    return button;
  });
  byId(`by-${field}`).append(...(buttons.length ? buttons : [element('p', {className: 'quiet'}, 'None')]));
}

/** Ids may repeat, so the origin tells which of these rows a finding is about. */
async function openFinding(namesakes, origin) {
  for (const row of namesakes) {
    if ((await detailsOf(row))?.origin === origin) return openRow(row, rows);
  }
  return openRow(namesakes[0], rows);
}

function findings() {
  const {findings: listed, errors, warnings} = summary;
  const named = new Set(listed.map(finding => finding.id));
  const rowsOf = new Map();
  for (const row of rows.filter(({id}) => named.has(id))) {
    (rowsOf.get(row.id) ?? rowsOf.set(row.id, []).get(row.id)).push(row);
  }
  const link = (id, origin) => rowsOf.has(id)
    ? element('button', {className: 'link', title: origin ?? '', onclick: () => openFinding(rowsOf.get(id), origin)}, id)
    : id ?? origin ?? 'the catalog';
  byId('findings').hidden = false;
  byId('findings').append(...summary.notes.map(note => element('p', {className: 'warning'}, note)));
  byId('findings-count').textContent = `${plural(errors, 'error')}, ${plural(warnings, 'warning')}`
    + (listed.length < errors + warnings ? `; the first ${count(listed.length)} are listed, errors first` : '');
  byId('findings-list').closest('div').hidden = listed.length === 0;
  byId('findings-list').append(...listed.map(({severity, rule, id, origin, seen, expected}) => element('tr', {},
    [element('span', {className: `severity ${severity}`}, severity), rule, link(id, origin), seen, expected]
      .map(cell => element('td', {}, cell)))));
}

export function showOverview(choose) {
  const total = summary.groups.reduce((sum, group) => sum + group.count, 0);
  const ruled = summary.groups.filter(group => /^(IR)?RATIONAL|^APPROX/.test(group.verdict) && group.real !== false)
    .reduce((sum, group) => sum + group.count, 0);
  document.title = `${summary.title} · Regulus`;
  byId('title').textContent = summary.title;
  byId('subtitle').textContent = `${plural(total, 'row')}, of which ${count(ruled)} ${ruled === 1 ? 'is' : 'are'} swept by real lines`;
  const commonest = (a, b) => b[1] - a[1];
  bars('name', tally(verdictName).sort(commonest), String, choose);
  bars('kind', tally(group => group.kind).sort(commonest), words, choose);
  bars('degree', tally(group => group.degree).sort((a, b) => a[0] - b[0]), String, choose);
  if (summary.findings) findings();

  const detailed = rows.filter(row => row.block !== undefined).length;
  byId('left-out').hidden = detailed === total;
  byId('left-out').textContent = `To keep this file small, formulas and pictures are included for ${count(detailed)} of ${plural(total, 'row')}: `
    + 'the first ones, and some of each verdict, kind and degree. The gallery shows those. '
    + (rows.length < total ? `The table stops after ${plural(rows.length, 'row')}. ` : '')
    + 'The counts cover every row; a search covers ids and the start of each formula.';
}
