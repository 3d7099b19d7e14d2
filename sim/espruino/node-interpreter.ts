import { compileFunction, runInThisContext } from 'node:vm';
import { CODE_FILE } from '../../boards/espruino/layout.js';
import { ChipFault } from '../parts/fault.js';
import { PowerCut } from '../parts/nor-flash.js';
import type { BoardFlash } from './board-flash.js';
import { apiSource, type Host, type Interpreter, type Status } from './interpreter.js';
import { createNatives } from './natives.js';

interface Api {
  globals: Record<string, unknown>;
  dispatch(callback: number, data?: string): void;
  uncaught(error: unknown): boolean;
}

const createApi: (host: Host, natives: object) => Api = runInThisContext(apiSource());
const compiled = new Map<string, ReturnType<typeof compileFunction>>();

/** How far into the source the bundle is, by the innermost of its frames on the stack, or 0. */
function placeInBundle(source: string): number {
  const [, line, column] = /bundle\.js:(\d+):(\d+)/.exec(new Error().stack ?? '') ?? [];
  if (line === undefined) return 0;
  return source.split('\n', Number(line) - 1).join('\n').length + Number(column);
}

/** Runs a bundle on Node's own engine. */
export function nodeInterpreter(flash: BoardFlash, host: Host): Interpreter {
  const bundle = flash.code;
  // Espruino runs straight from Storage, so code that is erased must not reach the hardware.
  const checkedHost: Host = (name, args) => {
    if (flash.intactCode < bundle.length && placeInBundle(bundle) > flash.intactCode) {
      throw new ChipFault(`Espruino: ${CODE_FILE} ran while erased`);
    }
    return host(name, args);
  };
  const natives = createNatives((name) => flash.readFile(name));
  const api = createApi(checkedHost, natives);
  const global: { scanstamp?(): Status } = { ...api.globals };
  const scope = { ...api.globals, E: natives.E, Uint8Array: natives.Uint8Array, global };
  const program =
    compiled.get(bundle) ?? compileFunction(bundle, Object.keys(scope), { filename: 'bundle.js' });
  compiled.set(bundle, program);

  const guarded = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      const isTheBundles = !(error instanceof PowerCut || error instanceof ChipFault);
      if (!isTheBundles || !api.uncaught(error)) throw error;
    }
  };

  return {
    boot: () => guarded(() => program(...Object.values(scope))),
    dispatch: (callback, data) => guarded(() => api.dispatch(callback, data)),
    status: () => global.scanstamp?.(),
    stop: () => undefined,
  };
}
