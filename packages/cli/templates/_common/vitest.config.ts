import { trestle } from '@trestle/kit/vitest';
import { defineConfig } from 'vitest/config';

export default defineConfig({ plugins: [trestle()] });
