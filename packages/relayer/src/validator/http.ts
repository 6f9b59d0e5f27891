import { type ClientOptions, jsonClient } from '../http-client.ts';
import { parseInput, type Route } from '../http.ts';
import {
  answerRequestSchema,
  answerResponseSchema,
  infoSchema,
  signRequestSchema,
  signResponseSchema,
  type ValidatorApi,
} from './api.ts';

const MAX_RESPONSE_BYTES = 1024 * 1024;

/** With a token, only couriers that know it are served. */
export function validatorRoutes(validator: ValidatorApi, token?: string): Route[] {
  return [
    {
      method: 'POST',
      path: '/v1/sign',
      token,
      handle: async (input) => ({
        body: await validator.sign(parseInput(signRequestSchema, input)),
      }),
    },
    {
      method: 'POST',
      path: '/v1/answer',
      token,
      handle: async (input) => ({
        body: await validator.answer(parseInput(answerRequestSchema, input)),
      }),
    },
    { method: 'GET', path: '/v1/info', handle: async () => ({ body: await validator.info() }) },
  ];
}

/** The validator that serves {@link validatorRoutes} at `url`. */
export function remoteValidator(url: string, options: ClientOptions = {}): ValidatorApi {
  const call = jsonClient(url, MAX_RESPONSE_BYTES, options);
  return {
    sign: (request) => call('v1/sign', signResponseSchema, request),
    answer: (request) => call('v1/answer', answerResponseSchema, request),
    info: () => call('v1/info', infoSchema),
  };
}
