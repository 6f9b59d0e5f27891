export { runPlugin } from './run.ts';
export {
  type App,
  type Handler,
  HttpError,
  redirect,
  type Routes,
  serve,
  type ServeOptions,
  type Server,
} from './serve.ts';
