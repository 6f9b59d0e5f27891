// A test worker runs this first, so that it loads the Massa chain while the compiler is still at work.
import { enableCompileCache, flushCompileCache } from 'node:module';

enableCompileCache();
await import('../kit/massa.ts');
flushCompileCache();
