// The calls of Espruino's API that reach hardware or time, made from `host(name, arguments)`, which
// carries only numbers and strings. This file is read as text, and runs both in Node and inside a
// real interpreter, so it keeps to what both understand. `native` has that interpreter's own parts.
export default function (host, native) {
  const E = native.E;
  const callbacks = {};
  const timers = {};
  let watch;
  let lastId = 0;
  let onException;

  function keep(callback) {
    callbacks[++lastId] = callback;
    return lastId;
  }

  function setTimer(callback, millis) {
    const id = keep(callback);
    timers[id] = true;
    host('setTimer', [id, millis]);
    return id;
  }

  function setWatch(callback, pin, how) {
    delete callbacks[watch];
    watch = keep(callback);
    host('watch', [watch, pin.name, how.edge, how.repeat]);
  }

  function clearTimer(id) {
    host('clearTimer', [+id]);
    delete timers[id];
    delete callbacks[id];
  }

  function Pin(name) {
    this.name = name;
  }
  Pin.prototype.mode = function (mode) {
    host('pinMode', [this.name, mode]);
  };
  Pin.prototype.read = function () {
    return host('pinRead', [this.name]);
  };
  Pin.prototype.write = function (level) {
    host('pinWrite', [this.name, level]);
  };

  function I2C() {}
  I2C.prototype.setup = (pins) => host('i2cSetup', [pins.scl.name, pins.sda.name]);
  I2C.prototype.writeTo = (address, data) => host('i2cWrite', [address, E.toString(data)]);
  I2C.prototype.readFrom = (address, count) => E.toUint8Array(host('i2cRead', [address, count]));

  const serial = (port) => ({
    setup: (baud, to) => host('serialSetup', [port, baud, to.tx.name, to.rx.name, !!to.errors]),
    write: (data) => host('serialWrite', [E.toString(data)]),
    on: (event, callback) => host('listen', [event, keep(callback)]),
    removeAllListeners: (event) => host('ignore', [event]),
  });

  const flash = {
    read: (length, address) => E.toUint8Array(host('flashRead', [address, length])),
    write: (data, address) => host('flashWrite', [address, E.toString(data)]),
    erasePage: (address) => host('flashErase', [address]),
  };

  E.getErrorFlags = () => JSON.parse(host('takeErrorFlags', []));
  E.getAddressOf = () => host('addressOfData', []);
  E.setConsole = (device, options) => host('setConsole', [device, !!options.force]);

  const globals = {
    Pin: Pin,
    I2C: I2C,
    Serial1: serial(1),
    Serial2: serial(2),
    SPI2: {
      setup: (to) => host('spiSetup', [to.sck.name, to.miso.name, to.mosi.name, to.baud]),
      send: (data, select) => host('spiSend', [data, select.name]),
      write: function () {
        const data = [].slice.call(arguments);
        const select = data.pop();
        host('spiSend', [E.toString(data), select.name]);
      },
    },
    process: {
      env: { BOARD: host('board', []), VERSION: host('version', []) },
      on: (_, callback) => (onException = callback),
    },
    require: (name) => (name === 'Flash' ? flash : native.require(name)),
    print: (text) => host('print', [text]),
    peek32: (address) => host('peek32', [address]),
    poke32: (address, value) => host('poke32', [address, value]),
    getTime: () => host('getTime', []),
    setTimeout: setTimer,
    clearTimeout: (id) => (id === undefined ? Object.keys(timers) : [id]).forEach(clearTimer),
    setWatch: setWatch,
    clearWatch: () => host('ignore', ['watch']),
  };

  return {
    globals: globals,
    dispatch: function (id, data) {
      const callback = callbacks[id];
      if (timers[id]) {
        delete timers[id];
        delete callbacks[id];
      }
      callback(data);
    },
    /** False when it is the emulator's to report. */
    uncaught: function (error) {
      if (!onException || !host('mayRestart', [])) return false;
      onException(error);
      return true;
    },
  };
}
