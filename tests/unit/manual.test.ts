import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { projectRoot } from '../../src/sources/project.ts';
import { biaoda } from '../support/command.ts';

const pages = [
  'README.md',
  'README.zh.md',
  'NOTICE.md',
  ...readdirSync(join(projectRoot, 'docs')).flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
];
const textOf = (page) => readFileSync(join(projectRoot, page), 'utf8');
const commandsIn = (page) => [...textOf(page).matchAll(/^(?:npx )?biaoda (.*?)(?: +#.*)?$/gm)].map(([, line]) => line);

const cwd = mkdtempSync(join(tmpdir(), 'biaoda-manual-'));
afterAll(() => rmSync(cwd, { recursive: true }));
writeFileSync(
  join(cwd, 'chapter6.txt'),
  '表6.1.1 类型定义\n\n序号\t类型名称 (标识)\t类型定义\t标识符号\n1\t梁类型 (HeBeamTypeEnum)\t过梁\tLINTEL\n',
);

test.each(pages.filter((page) => commandsIn(page).length > 0))('the commands in %s run', async (page) => {
  for (const line of commandsIn(page)) {
    const [command, redirected] = line.split(' > ');
    const args = command.split(' ');
    const { code, stdout, stderr } = await biaoda(args, { cwd, env: { XDG_CACHE_HOME: cwd } });
    expect(code, `${line}\n${stderr}`).toBe(0);
    if (redirected) writeFileSync(join(cwd, redirected), stdout);
    expect(
      args.includes('--out') ? statSync(join(cwd, args[args.indexOf('--out') + 1])).size : stdout.length,
      line,
    ).toBeGreaterThan(0);
  }
});

test.each(pages)('the links and npm scripts in %s exist', (page) => {
  const text = textOf(page);
  const targets = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(projectRoot, dirname(page), target)))).toEqual([]);
  const { scripts } = JSON.parse(textOf('package.json'));
  expect([...text.matchAll(/npm run ([\w:]+)/g)].map(([, name]) => name).filter((name) => !scripts[name])).toEqual([]);
});

test('both READMEs list every page of the manual', () => {
  for (const readme of pages.slice(0, 2))
    expect(pages.slice(3).filter((page) => !textOf(readme).includes(`(${page})`))).toEqual([]);
});
