import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join, resolve } from 'node:path';

import { vi } from 'vitest';

import { sh, start, writeFiles } from '../../bench/host.ts';
import { borrowInstall } from './installs.ts';

/** A page's code blocks. `file` is the path that ends the paragraph before one, as in "in `a/b.ts`:". */
export function blocksOf(page) {
  const blocks = readFileSync(page, 'utf8').matchAll(
    /(?:`([^`\s]+)`:\n\n)?^```(\w+)\n([^]*?)^```$/gm,
  );
  return [...blocks].map(([, file, language, text]) => ({ file, language, text }));
}

/** Does what a page says, as a person at a terminal would. */
export class Reader {
  dev;

  constructor(cwd) {
    this.cwd = cwd;
  }

  async follow({ file, language, text }) {
    if (language === 'sh') {
      for (const line of text.trim().split('\n')) await this.run(line);
      return;
    }
    if (!file) throw new Error(`The page does not say where this goes:\n${text}`);
    writeFiles(this.cwd, {
      [file]:
        language === 'diff'
          ? text.split('@@\n').reduce(patched, readFileSync(join(this.cwd, file), 'utf8'))
          : text,
    });
    if (!file.startsWith('test/')) await this.dev?.next(/Redeployed:|Deployed the config/);
  }

  /** A comment after a command is what it must come to print. */
  async run(line) {
    const [command, expected] = line.split(/\s+# /);
    if (command.startsWith('cd ')) this.cwd = resolve(this.cwd, command.slice(3));
    else if (command === 'npm install') await borrowInstall(this.cwd);
    else if (command.startsWith('npm run dev')) await this.#startDev(command);
    else if (expected === undefined) await sh(command, this.cwd);
    else {
      const check = async () => {
        const output = await sh(command, this.cwd);
        if (!output.includes(expected))
          throw new Error(`${command} printed ${output}, not ${expected}`);
      };
      await vi.waitFor(check, { timeout: 60_000, interval: 500 });
    }
  }

  async [Symbol.asyncDispose]() {
    await this.dev?.[Symbol.asyncDispose]();
  }

  /** On free ports: the usual ones may be a developer's. */
  async #startDev(command) {
    await this[Symbol.asyncDispose]();
    const ports = await freePorts(3);
    const config = readFileSync(join(this.cwd, 'trestle.config.ts'), 'utf8');
    writeFiles(this.cwd, {
      'trestle.config.ts': config.replace(/(?<=127\.0\.0\.1:)\d+/g, () => String(ports.pop())),
    });
    this.dev = start(
      `${command}${command.includes(' -- ') ? '' : ' --'} --port ${ports.pop()}`,
      this.cwd,
    );
    await this.dev.next(/Ctrl\+C stops it/);
  }
}

function patched(source, hunk) {
  const without = (mark) =>
    hunk
      .split('\n')
      .filter((line) => !line.startsWith(mark))
      .map((line) => line.slice(1))
      .join('\n');
  if (!source.includes(without('+'))) throw new Error(`This does not apply:\n${hunk}`);
  return source.replace(without('+'), () => without('-'));
}

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}
