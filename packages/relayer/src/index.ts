export { decideOn } from './courier/approvals.ts';
export { Courier, type CourierOptions } from './courier/courier.ts';
export type { Logger } from './log.ts';
export type { Cause, Message, Result, State, Step } from './message.ts';
export { type Gateway, Network, type NetworkRules, type RelayedChain } from './network.ts';
export type { Answer, Question } from './policy.ts';
export { rotateValidators } from './rotation.ts';
export type { Approval } from './store/fee-payers.ts';
export { Store } from './store/store.ts';
export type { ValidatorApi, Validators } from './validator/api.ts';
export type { Oracle } from './validator/oracle.ts';
export { Validator, type ValidatorOptions } from './validator/validator.ts';
export { handlerFor, type HttpServer, type Route, serve } from './http.ts';
export { MessageQuery, type StatusSource } from './status/query.ts';
export { remoteQuery, statusRoutes } from './status/routes.ts';
export type {
  DappView,
  MessageView,
  Page,
  Search,
  Summary,
  TimelineEvent,
} from './status/schema.ts';
export type { Directory } from './status/view.ts';
export { remoteValidator, validatorRoutes } from './validator/http.ts';
