/** An element. Children that are strings become text nodes, so users' text is never markup. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.flat().filter(child => child || child === 0));
  return made;
}

export const byId = id => document.getElementById(id);
export const count = number => number.toLocaleString('en');
export const plural = (number, noun) => `${count(number)} ${noun}${number === 1 ? '' : 's'}`;

/** A constant such as TANGENT_DEVELOPABLE in words. */
export const words = name => name[0] + name.slice(1).toLowerCase().replaceAll('_', ' ');

/** A verdict for people, who would not call a sphere ruled without a warning. */
export const verdictName = ({verdict, real}) =>
  real === false && verdict.endsWith('RATIONAL_RULED') ? 'Ruled only by complex lines' : words(verdict);

export function badge(row) {
  const name = verdictName(row);
  const made = element('span', {className: 'verdict'}, name);
  made.dataset.verdict = name;
  return made;
}
