import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/**
 * npm on Node 20 silently skips the binary of Hardhat's EVM, an optional package that asks for
 * Node 22. This has npm fetch that package, and puts the binary where the engine looks first.
 * It only warns if it cannot, since Massa alone needs no EVM.
 */
export function ensureEvmEngine() {
  // Trestle brings no Node to Windows, so npm there ran on one that is new enough.
  if (process.platform === 'win32') return;
  let staging;
  try {
    const engine = createRequire(import.meta.url).resolve('@nomicfoundation/edr');
    const fromEngine = createRequire(engine);
    const platform = platformName();
    const name = `@nomicfoundation/edr-${platform}`;
    const binary = `edr.${platform}.node`;
    const target = join(dirname(engine), binary);
    const usualPlaces = fromEngine.resolve.paths(name).map((dir) => join(dir, name, binary));
    if ([target, ...usualPlaces].some(existsSync)) return;

    const spec = `${name}@${fromEngine('./package.json').version}`;
    process.stderr.write(`Installing ${spec}, which npm left out…\n`);
    staging = mkdtempSync(join(tmpdir(), 'trestle-engine-'));
    const flags = ['--global=false', '--ignore-scripts', '--no-audit', '--prefer-offline'];
    execFileSync('npm', ['install', spec, '--prefix', staging, ...flags], { stdio: 'pipe' });
    // Renamed into place, so that no other process loads half of it.
    copyFileSync(join(staging, 'node_modules', name, binary), `${target}.${process.pid}`);
    renameSync(`${target}.${process.pid}`, target);
  } catch (error) {
    process.stderr.write(
      `warning: The EVM engine is missing, and could not be installed: ${error.message}\n` +
        'Delete node_modules and install again with Node 22 or later.\n',
    );
  } finally {
    if (staging) rmSync(staging, { recursive: true, force: true });
  }
}

function platformName() {
  const name = `${process.platform}-${process.arch}`;
  if (process.platform !== 'linux') return name;
  process.report.excludeNetwork = true;
  return `${name}-${process.report.getReport().header.glibcVersionRuntime ? 'gnu' : 'musl'}`;
}
