import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ORDER_KINDS, SYMPTOMS } from '../../shared/rules';
import { faultPage } from '../bench/fault-page';

const read = (page) => readFileSync(page, 'utf8').replaceAll('\r\n', '\n');
const DOCS = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

test('the page of faults is what the catalogue says (`npm run fault-page` writes it)', () => {
  expect(read('docs/faults.md')).toBe(faultPage());
});

test('the rules name every order and every symptom', () => {
  expect(
    [...ORDER_KINDS, ...SYMPTOMS].filter((name) => !read('docs/rules.md').includes(`\`${name}\``)),
  ).toEqual([]);
});

test('the README lists every page', () => {
  expect(DOCS.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test.each(['README.md', ...DOCS])('every link in %s leads to a file', (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map((match) => match[1]);
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});
