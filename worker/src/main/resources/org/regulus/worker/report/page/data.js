// The rows are in the page as compressed blocks of JSON. Details are unpacked when they are shown.
import {byId, verdictName} from 'regulus/dom';

async function unpack(block) {
  const text = atob(block.textContent);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}

const blocks = name => document.querySelectorAll(`script[data-block="${name}"]`);
const detailBlocks = blocks('details');
let unpacked = {};

export const [summary] = await unpack(blocks('summary')[0]);

export const rows = (await Promise.all(Array.from(blocks('rows'), unpack))).flat().map(
  ([id, verdict, kind, degree, real, excerpt, block, place], position) =>
    ({position, id, verdict, name: verdictName({verdict, real}), kind, degree, real, excerpt, block, place}));

/** All that the report holds of a row, or null if it has only the row's line. */
export async function detailsOf(row) {
  if (row.block === undefined) return null;
  if (unpacked.block !== row.block) unpacked = {block: row.block, details: unpack(detailBlocks[row.block])};
  return (await unpacked.details)[row.place];
}

export const geometrySource = byId('geometry').textContent;
