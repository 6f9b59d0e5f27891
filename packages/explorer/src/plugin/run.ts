import { register } from './register.ts';
import { type App, serve } from './serve.ts';

const STATION_HOST = 'station.massa';

/**
 * Makes this process a Massa Station plugin: it serves `app` on loopback, registers, prints
 * `{"url": …}`, and exits on SIGTERM. With `STANDALONE=1` it does not register.
 * `MASSA_STATION_URL` overrides Station's address, and `PLUGIN_PORT` fixes the plugin's port.
 *
 * @example await runPlugin({ routes, files: { '/web/': join(import.meta.dirname, 'web') } });
 */
export async function runPlugin(app: App | (() => App | Promise<App>)): Promise<void> {
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGBREAK']) process.on(signal, () => process.exit(0));
  try {
    const { id, stationUrl, port } = settingsOf(process.argv[2], process.env);
    const allowedHosts = [STATION_HOST, new URL(stationUrl).hostname];
    const { url } = await serve(typeof app === 'function' ? await app() : app, {
      port,
      allowedHosts,
    });
    if (id !== undefined) await register({ stationUrl, id, url });
    console.log(JSON.stringify({ url }));
  } catch (error) {
    const { message, hint } = error as Error & { hint?: string };
    console.error([`error: ${message}`, hint].join('\n').trim());
    process.exit(1);
  }
}

function settingsOf(id: string | undefined, env: NodeJS.ProcessEnv) {
  const isStandalone = env.STANDALONE === '1';
  if (!isStandalone && !id)
    throw new Error('Station starts a plugin with its id. To run it alone, set STANDALONE=1.');

  const stationUrl = env.MASSA_STATION_URL?.trim() || `http://${STATION_HOST}`;
  if (!/^https?:$/.test(URL.parse(stationUrl)?.protocol ?? ''))
    throw new Error('MASSA_STATION_URL must be a URL such as http://127.0.0.1:8080.');

  const port = env.PLUGIN_PORT?.trim() || '0';
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535)
    throw new Error('PLUGIN_PORT must be a port from 1 to 65535, or 0 for any free one.');
  return { id: isStandalone ? undefined : id, stationUrl, port: Number(port) };
}
