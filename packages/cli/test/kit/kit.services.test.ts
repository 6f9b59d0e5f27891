// One file, so that the suites share their installs.
import { rmSync } from 'node:fs';

import { afterAll } from 'vitest';

import './package.ts';
import './manual.ts';
import './templates.ts';
import './existing-projects.ts';
import { OUTSIDE } from './installs.ts';

afterAll(() => rmSync(OUTSIDE, { recursive: true, force: true }));
