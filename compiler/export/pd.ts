import type { Model } from '../../runtime/tree/model.ts';
import { PdCanvas, pdSymbol } from './pd-canvas.ts';

const TALEA_PORT = 9000;
const PD_PORT = 9001;
const COMMANDS = ['note', 'control', 'tempo', 'play', 'pause', 'stop', 'panic'];
const FIRST_INPUT = 420;
const INPUT_WIDTH = 200;

/** The flags of `play` that an abstraction with no arguments expects. */
const PD_PLAY_FLAGS = `--clock osc --osc-in ${TALEA_PORT} --osc-out ${PD_PORT} --osc-notes`;

/** The command that an abstraction expects. Shells quote in different ways, so a name that needs it is left to the user. */
export function playCommand(modelFile: string): string {
  return `talea play ${/^[\p{L}\d_][\p{L}\d_.-]*$/u.test(modelFile) ? modelFile : 'MODEL'} ${PD_PLAY_FLAGS}`;
}

/** A vanilla Pd abstraction that talks to the running model over OSC, on this computer only. */
export function exportPd(model: Model, modelFile: string): string {
  const pd = new PdCanvas();
  pd.comment(20, 15, `Plays ${modelFile} in Talea. Start it with: ${playCommand(modelFile)}`);
  pd.comment(
    20,
    55,
    `Arguments: the port that Talea listens on (${TALEA_PORT}), and the one it sends to (${PD_PORT}).`,
  );
  const sender = addSender(pd);
  addCommands(pd, sender);
  const inputs = model.variables.filter((variable) => variable.role === 'input');
  // Pd orders inlets and outlets by their place from left to right.
  inputs.forEach(({ name, dimensions }, index) => {
    const x = FIRST_INPUT + index * INPUT_WIDTH;
    pd.comment(x, 100, dimensions > 0 ? `${name}: indexes, then the value` : name, 24);
    pd.chain(pd.object(x, 145, 'inlet'), pd.object(x, 180, `oscformat ${pdSymbol(name)}`), sender);
  });
  addReceiver(pd);
  return pd.print(Math.min(1400, Math.max(900, FIRST_INPUT + inputs.length * INPUT_WIDTH)), 800);
}

/** Sends `message` on loading, with an argument of the abstraction or a default as its port. Returns its two ends. */
function addPort(pd: PdCanvas, x: number, argument: number, fallback: number, message: string): [number, number] {
  const given = pd.object(x, 470, `f \\$${argument}`);
  const unset = pd.object(x, 500, 'sel 0');
  const command = pd.message(x, 560, message);
  pd.chain(pd.object(x, 440, 'loadbang'), given, unset, pd.object(x, 530, `f ${fallback}`), command);
  pd.connect(unset, command, 1);
  return [given, command];
}

function addSender(pd: PdCanvas): number {
  const prepend = pd.object(20, 440, 'list prepend send');
  const socket = pd.object(20, 600, 'netsend -u -b');
  const [reconnect, connect] = addPort(pd, 200, 1, TALEA_PORT, 'connect 127.0.0.1 \\$1');
  pd.chain(prepend, pd.object(20, 470, 'list trim'), socket);
  // Pd gives up a connection when nobody answers, as while Talea is being started again.
  pd.chain(connect, socket, pd.object(20, 630, 'sel 0'), pd.object(20, 660, 'delay 500'), reconnect);
  return prepend;
}

function addCommands(pd: PdCanvas, sender: number): void {
  pd.comment(20, 100, 'bang: one time unit. Also: note PITCH VELOCITY, control NUMBER VALUE, panic', 46);
  const inlet = pd.object(20, 145, 'inlet');
  const route = pd.object(20, 180, `route bang ${COMMANDS.join(' ')}`);
  pd.chain(inlet, route, pd.object(20, 215, 'oscformat tick'), sender);
  COMMANDS.forEach((command, index) => {
    const format = pd.object(50 + index * 30, 243 + index * 27, `oscformat talea ${command}`);
    pd.connect(route, format, index + 1);
    pd.connect(format, sender);
  });
}

function addReceiver(pd: PdCanvas): void {
  const [, listen] = addPort(pd, 420, 2, PD_PORT, 'listen \\$1 127.0.0.1');
  const socket = pd.object(420, 590, 'netreceive -u -b');
  const parse = pd.object(420, 615, 'oscparse');
  const trim = pd.object(420, 640, 'list trim');
  const ours = pd.object(420, 665, 'route talea');
  const notes = pd.object(420, 690, 'route note');
  pd.chain(listen, socket, parse, trim, ours, notes, pd.object(420, 730, 'outlet'));
  pd.connect(ours, pd.object(570, 730, 'outlet'), 1);
  pd.connect(notes, pd.object(720, 730, 'outlet'), 1);
  pd.comment(420, 755, 'notes: pitch velocity channel', 16);
  pd.comment(570, 755, 'sends: address values', 16);
  pd.comment(720, 755, 'control, program and bend', 16);
}
