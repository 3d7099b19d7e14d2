// Bundles the Espruino HAL with a device's firmware: every device that the OSD chip can show, or
// the one that is named, as in `npm run build:espruino -- --configDevice osd232`.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { tsImport } from 'tsx/esm/api';
import { checkBundle, closeBareReturns } from './boards/espruino/build/check-bundle.js';

const { checkDevice, ESPRUINO_DEVICES } = await tsImport(
  './boards/espruino/build/devices.ts',
  import.meta.url,
);
const { MAX_BAUD, storageFiles } = await tsImport(
  './boards/espruino/build/storage-files.ts',
  import.meta.url,
);

const RUNTIME = 'boards/espruino/runtime';
const LONGEST_SETTINGS = { baud: MAX_BAUD, inputs: 0xffff };

/** The property names that belong to the language or to Espruino, and so cannot be shortened. */
const API_NAMES = [
  ...[Object, Array, Function, String, Number, Math, DataView, Object.getPrototypeOf(Uint8Array)]
    .flatMap((type) => [type, type.prototype ?? {}])
    .flatMap(Object.getOwnPropertyNames),
  ...readFileSync(`${RUNTIME}/espruino.d.ts`, 'utf8').match(/\w+(?=\??[(:])/g),
];

/**
 * Terser's usual compression makes code that leans on hoisting. This much only shortens syntax and
 * puts constants where they are used, which saves a variable and a search for each.
 */
const COMPRESSION = {
  defaults: false,
  booleans: true,
  evaluate: true,
  join_vars: true,
  reduce_vars: true,
  toplevel: true,
  unused: true,
};

/**
 * Espruino searches its globals in the order of their first use, and does so several times for each
 * built-in method. This puts the built-in classes in front of the bundle's own names.
 */
const BUILT_INS_FIRST =
  'Object,String,E,Math,SPI2,new Uint8Array(1).fill,new Uint16Array(1).fill,Array;';

const entry = (device) => ({
  name: 'entry',
  resolveId: (id) => (id === device ? `\0${device}` : null),
  load: (id) =>
    id === `\0${device}`
      ? `import { runDevice } from ${JSON.stringify(resolve(`${RUNTIME}/run-device.ts`))};
         import { start } from ${JSON.stringify(resolve(`firmware/${device}/main.ts`))};
         runDevice(start);`
      : null,
});

const espruinoCheck = (device) => ({
  name: 'espruino-check',
  renderChunk: closeBareReturns,
  generateBundle(_options, bundle) {
    const [{ code }] = Object.values(bundle);
    const faults = checkBundle(code);
    if (faults.length > 0) this.error(`Espruino cannot run this bundle:\n${faults.join('\n')}`);
    // Throws unless it fits.
    storageFiles(device, code, LONGEST_SETTINGS);
  },
});

const bundleOf = (device) => ({
  input: device,
  external: ['tslib'],
  // Not wrapped in a function, which the interpreter would read to its end before it ran any of it.
  output: { file: `dist/espruino/${device}.js`, format: 'es', generatedCode: 'es5' },
  plugins: [
    entry(device),
    typescript({ tsconfig: 'boards/espruino/build/tsconfig.bundle.json', noEmitOnError: true }),
    terser({
      compress: COMPRESSION,
      ecma: 5,
      format: { ascii_only: true, preamble: BUILT_INS_FIRST },
      mangle: { toplevel: true, properties: { builtins: true, reserved: API_NAMES } },
    }),
    espruinoCheck(device),
  ],
});

export default ({ configDevice }) => {
  if (configDevice === undefined) return ESPRUINO_DEVICES.map(bundleOf);
  try {
    checkDevice(configDevice);
  } catch ({ message }) {
    console.error(message);
    process.exit(1);
  }
  return bundleOf(configDevice);
};
