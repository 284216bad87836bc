import { Fault } from '../../store/faults.ts';
import type { Expression } from '../../tree/expression.ts';
import { FUNCTIONS, type FunctionName } from '../../tree/functions.ts';
import { FASTEST_TEMPO, OUTPUTS, type OutputSignature, SLOWEST_TEMPO } from '../../tree/outputs.ts';
import type { ProcessOf } from '../../tree/process.ts';
import type { Message, Note } from '../../tree/unit.ts';
import { compileValue, type Evaluate } from '../expression/evaluate.ts';
import { compileLocate, isReference } from '../expression/locate.ts';
import { isArithmetic } from '../expression/operators.ts';
import { asList, asNumber } from '../expression/partial.ts';
import type { Frame, Value } from '../frame.ts';
import type { Telling } from '../unit/tell-log.ts';
import type { Site } from './builders.ts';

type Sent = number | boolean | string;

/** An output that MIDI or OSC cannot carry. It is dropped with a warning. */
class OutOfRange extends Error {}

function within(value: Value, what: string, min: number, max: number): number {
  const whole = typeof value === 'number' && (value | 0) === value ? value : Math.round(asNumber(value));
  if (whole >= min && whole <= max) return whole | 0;
  throw new OutOfRange(`the ${what} ${value} is outside ${min}..${max}`);
}

export function buildOutput(process: ProcessOf<'output'>, site: Site): void {
  const { core, form, names } = site;
  const { agenda, tracer, report } = core;
  const signature: OutputSignature | undefined = Object.hasOwn(OUTPUTS, process.name)
    ? OUTPUTS[process.name]
    : undefined;
  const count = process.arguments.length;
  if (!signature) throw new Fault(`there is no output ${process.name}`);
  if (count < signature.arguments.length || (count > signature.arguments.length && !signature.variadic)) {
    throw new Fault(`${process.name} takes (${signature.arguments.join(', ')})`);
  }
  // The values come as the arguments, then the options in the order of the signature, of which `offset` is the last.
  const given = [
    ...process.arguments,
    ...Object.entries(signature.options).map(([name, otherwise]) => process.options?.[name] ?? otherwise),
  ];
  const varying: { place: number; evaluate: Evaluate }[] = [];
  const values = given.map((part, place): Value => {
    if (typeof part === 'number') return part;
    const evaluate = compileValue(core, part, names);
    if (evaluate.constant === undefined) varying.push({ place, evaluate });
    return evaluate.constant ?? 0;
  });
  const emit = process.name === 'play' ? compilePlay(process, site) : compileMessage(process, site);
  form.mustRun = true;
  form.run = (frame) => {
    agenda.current = form;
    for (let i = 0; i < varying.length; i++) {
      const { place, evaluate } = varying[i];
      const value = evaluate(frame);
      if (value === undefined) return agenda.await(form, frame);
      values[place] = value;
    }
    tracer?.fire(form);
    try {
      emit(values, frame);
    } catch (error) {
      if (!(error instanceof OutOfRange)) throw error;
      report.warn(`${error.message}, so \`${form.at.text}\` is dropped`, form.at);
    }
  };
}

function routed<Output extends Note | Message>(output: Output, offset: Value, frame: Frame, port?: string): Output {
  if (asNumber(offset) < 0) throw new OutOfRange(`the offset ${offset} is negative`);
  if (offset !== 0) output.offset = (offset as number) * frame.scope.period;
  if (port !== undefined) output.port = port;
  return output;
}

function compilePlay(
  { port }: ProcessOf<'output'>,
  { core, program, form }: Site,
): (values: Value[], frame: Frame) => void {
  const { outputs, report, globals } = core;
  const portNumber = 1 + program.model.ports.findIndex(({ name, direction }) => name === port && direction === 'out');
  const telling: Telling = {
    post: ({ value }) => globals.played?.include(value as number),
    mentions: () => (globals.played ? [globals.played] : []),
    at: form.at,
  };
  return (values, frame) => {
    const { 0: pitch, 1: loudness, 2: length, 3: channel, 4: offset } = values;
    let velocity = Math.round(asNumber(loudness));
    if (velocity < 0 || velocity > 127) {
      report.warn(
        `the velocity ${loudness} is outside 0..127, so the nearest is taken at \`${form.at.text}\``,
        form.at,
      );
      velocity = velocity < 0 ? 0 : 127;
    }
    if (asNumber(length) <= 0) throw new OutOfRange(`the length ${length} is not above 0`);
    const note: Note = {
      pitch: within(pitch, 'pitch', 0, 127),
      velocity: velocity | 0,
      length: (length as number) * frame.scope.period,
      channel: within(channel, 'channel', 1, 16),
    };
    if (velocity > 0) outputs.play(routed(note, offset, frame, port), portNumber, telling, frame);
  };
}

function compileMessage(process: ProcessOf<'output'>, site: Site): (values: Value[], frame: Frame) => void {
  const { name, port } = process;
  const truths = process.arguments.slice(1).map((argument) => compileIsTruth(argument, site));
  const sent = (value: Value, isTruth: boolean): Sent[] => {
    if (typeof value === 'number' || typeof value === 'string') return [isTruth ? value !== 0 : value];
    return asList(value).flatMap((item) => sent(item as Value, false));
  };
  const messageOf = (values: Value[], frame: Frame): Message => {
    const [first, second] = values;
    if (name === 'tempo') {
      if (asNumber(first) >= SLOWEST_TEMPO && asNumber(first) <= FASTEST_TEMPO)
        return { kind: name, bpm: first as number };
      throw new OutOfRange(`the tempo ${first} is outside ${SLOWEST_TEMPO}..${FASTEST_TEMPO}`);
    }
    if (name === 'send') {
      if (typeof first !== 'string' || !first.startsWith('/'))
        throw new Fault('an address is a text such as "/synth/gain"');
      return {
        kind: name,
        address: first,
        values: truths.flatMap((isTruth, i) => sent(values[i + 1], isTruth(frame))),
      };
    }
    const channel = within(values.at(-2) as Value, 'channel', 1, 16);
    if (name === 'release') return { kind: name, pitch: within(first, 'pitch', 0, 127), channel };
    if (name === 'program') return { kind: name, number: within(first, 'program', 0, 127), channel };
    if (name === 'bend') return { kind: name, value: within(first, 'bend', -8192, 8191), channel };
    return {
      kind: 'control',
      number: within(first, 'controller', 0, 127),
      value: within(second, 'value', 0, 127),
      channel,
    };
  };
  return (values, frame) => {
    const offset = name === 'tempo' ? 0 : (values.at(-1) as Value);
    site.core.outputs.send(routed(messageOf(values, frame), offset, frame, port));
  };
}

/** The machine holds truth values as numbers, so `send` must see from the expression which is meant. */
function compileIsTruth(expression: Expression, { core, names }: Site): (frame: Frame) => boolean {
  if (isReference(core, expression, names)) {
    const locate = compileLocate(core, expression, names);
    return (frame) => locate(frame)?.family?.shape.kind === 'bool';
  }
  const { kind } = expression;
  let isTruth = kind === 'truth' || kind === 'chain';
  if (kind === 'unary') isTruth = expression.operator === 'not';
  if (kind === 'binary') isTruth = !isArithmetic(expression.operator);
  if (kind === 'apply') isTruth = FUNCTIONS[expression.name as FunctionName]?.result === 'truth';
  return () => isTruth;
}
