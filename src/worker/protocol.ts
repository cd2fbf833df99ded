import type { SERVICES } from './services.ts';

export type ServiceName = keyof typeof SERVICES;
export type Service<Name extends ServiceName> = Awaited<ReturnType<(typeof SERVICES)[Name]>>;

export type ArgumentsOf<Method> = Method extends (...args: infer Args) => unknown ? Args : never;
export type ResultOf<Method> = Method extends (...args: never) => infer Result
  ? Awaited<Result>
  : never;

export interface Call {
  readonly kind: 'call';
  readonly id: number;
  readonly service: ServiceName;
  readonly method: string;
  readonly args: readonly unknown[];
}

export type Request = Call | { readonly kind: 'ping' };

export type Reply =
  | { readonly kind: 'result'; readonly id: number; readonly value: unknown }
  | { readonly kind: 'failure'; readonly id: number; readonly message: string }
  | { readonly kind: 'progress'; readonly fraction: number }
  | { readonly kind: 'alive' };
