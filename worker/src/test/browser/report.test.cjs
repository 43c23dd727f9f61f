// Opens reports in headless Chromium. .ci/steps/75-report installs what this needs, and runs it.
const assert = require('node:assert/strict');
const {spawnSync} = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const {after, before, test} = require('node:test');
const {pathToFileURL} = require('node:url');
const {chromium} = require('playwright-core');

const root = path.resolve(__dirname, '../../../..');
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'regulus-report-'));
const HOSTILE = '</script><img src=x onerror="window.attacked=1">';
const EXTRA = [
  {id: HOSTILE, equation: HOSTILE},
  {id: 'imaginary quartic', equation: 'x^4 + y^4 + z^4 + 1'},
  {id: 'small and far', equation: '(x-40)^4 + (y+7)^4 + z^4 = 1/100'},
  {id: 'poles', x: 'u', y: 'v', z: '1/(u^2 + v^2 - 1)', expect: {verdict: 'RATIONAL_RULED'}},
  {id: 'patch', patch: {degreeU: 2, degreeV: 1, knotsU: [0, 0, 0, 1, 1, 1], knotsV: [0, 0, 1, 1],
    points: [[[0, 0, 0], [0, 2, 1]], [[1, 0, 1], [1, 2, 0]], [[2, 0, 0], [2, 2, 0]]]}},
];
const complaints = [];
let browser;
let page;

before(async () => {
  const [extra, report] = ['extra.jsonl', 'report.html'].map(name => path.join(folder, name));
  fs.writeFileSync(extra, EXTRA.map(row => JSON.stringify(row)).join('\n'));
  const run = spawnSync('./regulus', ['check', 'examples/catalog.csv', extra, '--no-broker', '--report', report], {cwd: root});
  assert.equal(run.status, 1, String(run.stderr));
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-background-networking'],
  });
  page = await browser.newPage({offline: true, permissions: ['clipboard-read', 'clipboard-write']});
  page.setDefaultTimeout(120_000);
  page.on('pageerror', error => complaints.push(error.message));
  page.on('console', message => message.type() === 'error' && complaints.push(message.text()));
  await page.goto(pathToFileURL(report).href);
  await page.waitForSelector('#rows tr');
});

after(async () => {
  await browser?.close();
  fs.rmSync(folder, {recursive: true});
});

const ids = () => page.locator('#rows td:nth-child(2)').allTextContents();

async function search(text) {
  await page.keyboard.press('Escape');
  await page.fill('#search', text);
}

async function open(text) {
  await search(text);
  await page.click('#rows tr');
  await page.waitForSelector('dialog[open]');
}

/** The share of a finished picture that is covered, and the share of that in the colour of lines. */
async function look(selector = 'dialog .picture') {
  const canvas = await page.waitForSelector(`${selector}:is([data-state=drawn], [data-state=empty]) canvas`);
  return canvas.evaluate(canvas => {
    const {data} = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    let covered = 0, navy = 0, sum = 0;
    for (let i = 0; i < data.length; i += 4) {
      covered += data[i + 3] === 255;
      navy += data[i + 3] === 255 && data[i] < 45 && data[i + 1] < 55 && data[i + 2] > 40;
      sum += data[i];
    }
    return {covered: 4 * covered / data.length, lines: navy / covered, sum};
  });
}

test('a row is found, opened, typeset, copied and drawn with its lines', async () => {
  await search('WHITNEY');
  assert.deepEqual(await ids(), ['Whitney umbrella']);
  await open('whitney');
  const picture = await look();
  assert.ok(picture.covered > 0.15 && picture.lines > 0.02, JSON.stringify(picture));
  assert.ok(await page.locator('dialog .katex').count() >= 4);
  await page.click('dialog .copy');
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), 'x^2 = y^2 z');
});

test('the mouse turns a picture', async () => {
  await open('Möbius');
  const first = await look();
  await page.dragAndDrop('dialog canvas', 'dialog canvas', {targetPosition: {x: 90, y: 90}});
  await page.evaluate(() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done))));
  assert.ok(Math.abs((await look()).sum / first.sum - 1) > 0.02);
});

for (const [name, hasLines] of [['Fermat cone', true], ['two saddles', true], ['patch', true], ['Barth', false],
  ['sphere', false], ['small and far', false], ['poles', false], ['helicoid', false]]) {
  test(`"${name}" fills its picture, ${hasLines ? 'with' : 'without'} lines`, async () => {
    await open(name);
    const picture = await look();
    assert.ok(picture.covered > 0.1 && picture.lines > 0.01 === hasLines, JSON.stringify(picture));
  });
}

test('a surface without real points says so', async () => {
  await open('imaginary');
  await look();
  assert.match(await page.textContent('dialog .note'), /No real points/);
});

test('a click on a count filters, and one on a heading sorts', async () => {
  await search('');
  await page.click('#by-kind button:has-text("Tangent developable")');
  await page.click('th[data-field=id]');
  assert.deepEqual(await ids(), ['swallowtail', 'tangents of the twisted cubic']);
  await page.click('th[data-field=id]');
  assert.deepEqual(await ids(), ['tangents of the twisted cubic', 'swallowtail']);
  await page.click('#by-kind button[aria-pressed=true]');
});

test('a finding leads to its row', async () => {
  await page.click('#findings tr:has-text("expectation") button');
  await page.waitForSelector('dialog[open]');
  assert.equal(await page.textContent('dialog h2'), 'poles');
});

test('markup in a row stays text', async () => {
  await open('onerror');
  assert.equal(await page.textContent('dialog h2'), HOSTILE);
  assert.equal(await page.locator('img').count(), 0);
});

test('the gallery draws the rows that were found', async () => {
  await search('cylinder');
  await page.click('#show-gallery');
  assert.equal(await page.locator('#gallery article').count(), 3);
  assert.ok((await look('#gallery article:last-child .picture')).covered > 0.15);
});

test('explain writes a mesh, and a report that opens on all its representations', async () => {
  const [mesh, report] = ['one.obj', 'one.html'].map(name => path.join(folder, name));
  const run = spawnSync('./regulus', ['explain', 'u*v', 'u', 'v^2', '--mesh', mesh, '--report', report], {cwd: root});
  assert.equal(run.status, 0, String(run.stderr));
  assert.match(fs.readFileSync(mesh, 'ascii'), /^l \d+ \d+$/m);
  await page.goto(pathToFileURL(report).href);
  assert.ok((await look()).lines > 0.02);
  assert.ok((await page.locator('dialog h3').allTextContents()).includes('Plücker coordinates'));
  assert.equal(await page.locator('.katex-error').count(), 0);
});

test('the page raised no error', () => assert.deepEqual(complaints, []));
