// The list of rows, as a table or a gallery, a page at a time.
import {detailsOf, rows} from 'regulus/data';
import {openRow} from 'regulus/details';
import {badge, byId, count, element, words} from 'regulus/dom';
import {Mesher} from 'regulus/mesher';
import {showOverview} from 'regulus/overview';
import {Picture} from 'regulus/picture';

const PAGE = {table: 100, gallery: 24};
const collator = new Intl.Collator('en', {numeric: true});
const mesher = new Mesher();
const filters = new Map();
let view = 'table';
let page = 0;
let sorted = rows;
let listed = rows;
let pictures = [];

function select() {
  const terms = byId('search').value.toLowerCase().split(/\s+/).filter(Boolean);
  const wanted = [...filters].filter(([, value]) => value !== null);
  const text = row => row.text ??= `${row.id} ${row.excerpt} ${row.name} ${row.kind ? words(row.kind) : ''}`.toLowerCase();
  listed = sorted.filter(row => (view === 'table' || row.block !== undefined)
    && wanted.every(([field, value]) => row[field] === value)
    && terms.every(term => text(row).includes(term)));
  turnTo(0);
}

function sortBy(header) {
  const field = header.dataset.field;
  const sign = header.ariaSort === 'ascending' ? -1 : 1;
  document.querySelectorAll('th[data-field]').forEach(other => other.ariaSort = null);
  header.ariaSort = sign > 0 ? 'ascending' : 'descending';
  const compare = (a, b) => a === b ? 0 : a === null ? 1 : b === null ? -1
    : sign * (typeof a === 'number' ? a - b : collator.compare(a, b));
  sorted = rows.slice().sort((a, b) => compare(a[field], b[field]));
  select();
}

/** The id as a button. Where it must be shortened, a number at its end stays in sight. */
function link(row, properties) {
  const [, name, number] = row.id.match(/^(.*?)([#:-]\d{1,10})?$/s);
  return element('button', {className: 'link id', title: row.id, ...properties}, element('span', {}, name), number);
}

function tableRow(row) {
  const cells = [
    count(row.position + 1),
    link(row, {}),
    badge(row),
    row.kind && words(row.kind),
    row.degree,
    element('code', {}, row.excerpt),
  ];
  return element('tr', {onclick: () => openRow(row, listed)}, cells.map(cell => element('td', {}, cell)));
}

function card(row) {
  const picture = new Picture(false);
  pictures.push(picture);
  detailsOf(row).then(({scene, noPicture}) => {
    if (!pictures.includes(picture)) return;
    if (scene) picture.show(mesher, {scene, zoom: 1, detail: 1}); else picture.say(noPicture);
  });
  let pressed;
  picture.element.onpointerdown = event => pressed = event;
  picture.element.onclick = event => Math.hypot(event.x - pressed.x, event.y - pressed.y) < 4 && openRow(row, listed);
  const facts = [row.kind && words(row.kind), row.degree && `degree ${row.degree}`].filter(Boolean).join(', ');
  return element('article', {}, picture.element,
    link(row, {onclick: () => openRow(row, listed)}),
    badge(row), element('span', {className: 'quiet'}, facts));
}

function turnTo(number) {
  page = number;
  mesher.cancel();
  pictures.forEach(picture => picture.close());
  pictures = [];
  const first = page * PAGE[view];
  const shown = listed.slice(first, first + PAGE[view]);
  byId('table').hidden = view !== 'table';
  byId('rows').replaceChildren(...(view === 'table' ? shown.map(tableRow) : []));
  byId('gallery').replaceChildren(...(view === 'gallery' ? shown.map(card) : []));
  byId('range').textContent = shown.length === 0 ? 'No rows'
    : `${count(first + 1)}–${count(first + shown.length)} of ${count(listed.length)}`;
  byId('back').disabled = page === 0;
  byId('forward').disabled = first + shown.length === listed.length;
}

function switchTo(name) {
  view = name;
  for (const each of Object.keys(PAGE)) byId(`show-${each}`).ariaPressed = String(each === name);
  select();
}

showOverview((field, value) => {
  filters.set(field, value);
  select();
});
byId('search').oninput = select;
byId('back').onclick = () => turnTo(page - 1);
byId('forward').onclick = () => turnTo(page + 1);
for (const name of Object.keys(PAGE)) byId(`show-${name}`).onclick = () => switchTo(name);
document.querySelectorAll('th[data-field]').forEach(header => header.onclick = () => sortBy(header));
switchTo('table');

const linked = rows.length === 1 ? rows[0] : rows[location.hash.match(/^#row=(\d+)$/)?.[1] - 1];
if (linked) openRow(linked, rows);
