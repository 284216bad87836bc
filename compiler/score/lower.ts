import type { Expression } from '../../runtime/tree/expression.ts';
import type { Definition, VariableDeclaration } from '../../runtime/tree/model.ts';
import type { Origin } from '../../runtime/tree/origin.ts';
import type { Process } from '../../runtime/tree/process.ts';
import { type Condition, Forms, join, signal } from './forms.ts';
import { type Ends, ORIGIN } from './network.ts';
import { type Cue, type Delay, type Plan, planScore } from './plan.ts';
import { isSpan, LAST_UNIT, type Score, type ScoreObject, type Texture } from './score.ts';
import { type Signals, signalsOf } from './signals.ts';
import { originOf, type ScoreProblem, validateScore } from './validate.ts';

/** Parses what was typed into an object, and reports its own errors. */
export interface TextReader {
  process(text: string, at: Origin): Process | undefined;
  expression(text: string, at: Origin): Expression | undefined;
}

export interface LoweredScore {
  variables: VariableDeclaration[];
  definitions: Definition[];
  /** To run beside the patch's own main process. */
  main: Process[];
  problems: ScoreProblem[];
}

/** A start or an end, and the variable that announces it. */
interface Mark {
  object: ScoreObject;
  name: string;
}

/**
 * A score becomes one definition for its beginning and one for each cue. Each tells the signals of what follows it
 * and starts their textures; a cue first waits for its window, with plain delays and no clock.
 */
class Lowering {
  readonly result: LoweredScore = { variables: [], definitions: [], main: [], problems: [] };
  private readonly signals: Map<string, Signals>;
  private readonly marks = new Map<number, Mark>();
  /** What runs after each cue, by delay. */
  private readonly sequels = new Map<number, Map<number, Process[]>>();
  /** The cues that stop a texture's process, and so must be announced a unit ahead where they can be. */
  private readonly announced = new Set<number>();

  constructor(
    private readonly score: Score,
    private readonly plan: Plan,
    private readonly read: TextReader,
  ) {
    this.signals = signalsOf(score);
    for (const object of score.objects) this.mark(object);
    for (const object of score.objects) if (object.kind === 'texture') this.fill(object);
    this.define();
  }

  private endsOf(object: ScoreObject): Ends {
    return this.plan.network.ends.get(object.id) as Ends;
  }

  private declare(name: string, object: ScoreObject, dimensions = 0): void {
    this.result.variables.push({ name, role: 'var', dimensions, type: { kind: 'bool' }, at: originOf(object) });
  }

  private schedule({ after, units }: Delay, process: Process): void {
    const sequel = this.sequels.get(after) ?? new Map<number, Process[]>();
    this.sequels.set(after, sequel.set(units, [...(sequel.get(units) ?? []), process]));
  }

  private mark(object: ScoreObject): void {
    const signals = this.signals.get(object.id) as Signals;
    for (const edge of isSpan(object) ? (['start', 'end'] as const) : (['start'] as const)) {
      const point = this.endsOf(object)[edge];
      const date = this.plan.dates[point];
      this.declare(signals[edge], object);
      this.marks.set(point, { object, name: signals[edge] });
      if (date.after !== point) this.schedule(date, new Forms(object.id).tell(signal(signals[edge])));
    }
    if (object.kind === 'event' && !this.plan.cues.some((cue) => cue.events.includes(object))) {
      const message = 'The date of this event is fixed, so it cannot be played. Make what leads to it supple.';
      this.result.problems.push({ severity: 'warning', message, at: originOf(object) });
    }
  }

  private fill(texture: Texture): void {
    const { content } = texture;
    if (!content) return;
    const forms = new Forms(texture.id);
    const { start, end } = this.endsOf(texture);
    const [from, to] = [this.plan.dates[start], this.plan.dates[end]];

    if (content.kind === 'note') {
      const { pitch, velocity, channel } = content;
      const fixed = from.after === to.after || !texture.range;
      const length = fixed ? texture.duration : (texture.range?.max ?? LAST_UNIT);
      this.schedule(from, forms.output('play', pitch, { velocity, length, channel }));
      if (!fixed) this.schedule(to, forms.output('release', pitch, { channel }));
      return;
    }

    const body = this.read.process(content.text, { text: content.text, box: texture.id });
    if (!body) return;
    const stops: Condition[] = [];
    if (to.units > 0) {
      const last = `${this.signals.get(texture.id)?.stem}_last`;
      this.declare(last, texture);
      this.schedule({ ...to, units: to.units - 1 }, forms.tell(signal(last)));
      stops.push(signal(last));
    } else {
      this.announced.add(to.after);
      stops.push(signal(`${this.nameOf(to.after)}_soon`), signal(this.nameOf(to.after)));
    }
    this.schedule(from, forms.guarded('until', join('or', stops), body));
  }

  private nameOf(point: number): string {
    return (this.marks.get(point) as Mark).name;
  }

  private sequelOf(cue: number, forms: Forms): Process {
    const steps = [...(this.sequels.get(cue) ?? [])].sort(([a], [b]) => a - b);
    return forms.together(
      steps.map(([units, processes]) => {
        const own = new Forms(processes[0].at.box as string);
        return own.later(units, own.together(processes));
      }),
    );
  }

  /** Everything that can bring a cue. */
  private causesOf(cue: Cue, forms: Forms): Process[] {
    const { object, name } = this.marks.get(cue.point) as Mark;
    const after = (delay: Delay, body: Process): Process => {
      const delayed = forms.later(delay.units, body);
      return delay.after === ORIGIN ? delayed : forms.guarded('wait', signal(this.nameOf(delay.after)), delayed);
    };
    const afterAll = (delays: Delay[], body: Process): Process[] => {
      if (delays.length < 2) return [delays.length === 0 ? body : after(delays[0], body)];
      this.declare(`${name}_ready`, object, 1);
      const flags = delays.map((_, index) => signal(`${name}_ready`, index));
      const raised = delays.map((delay, index) => after(delay, forms.always(forms.tell(flags[index]))));
      return [...raised, forms.guarded('wait', join('and', flags), body)];
    };
    const arrival = (delays: Delay[]): [Delay[], Process] => {
      const now = forms.tell(signal(name));
      if (!this.announced.has(cue.point) || delays.some(({ units }) => units === 0)) return [delays, now];
      const ahead = delays.map((delay) => ({ ...delay, units: delay.units - 1 }));
      return [ahead, forms.together([forms.tell(signal(`${name}_soon`)), forms.later(1, now)])];
    };

    if (this.announced.has(cue.point)) this.declare(`${name}_soon`, object);
    const onTime = cue.events.length > 0 ? afterAll(cue.waits, this.listen(cue)) : afterAll(...arrival(cue.waits));
    return [...onTime, ...cue.deadlines.flatMap((deadline) => afterAll(...arrival([deadline])))];
  }

  private listen(cue: Cue): Process {
    const windows = cue.events.flatMap((event): Process[] => {
      const forms = new Forms(event.id);
      const { open } = this.signals.get(event.id) as Signals;
      const expression = this.read.expression(event.trigger, { text: event.trigger, box: event.id });
      this.declare(open, event);
      if (!expression) return [];
      const heard = forms.tell(signal(this.nameOf(cue.point)));
      return [
        forms.always(forms.tell(signal(open))),
        forms.guarded('wait', { expression, text: event.trigger }, heard),
      ];
    });
    return new Forms(cue.events[0].id).together(windows);
  }

  private define(): void {
    const add = (name: string, forms: Forms, body: Process): void => {
      this.result.definitions.push({ name, parameters: [], body, at: forms.at(`def ${name}`) });
      this.result.main.push(forms.call(name));
    };
    const first = new Forms(this.score.objects[0].id);
    if (this.sequels.has(ORIGIN)) add('Score_opening', first, this.sequelOf(ORIGIN, first));

    for (const cue of this.plan.cues) {
      const { object, name } = this.marks.get(cue.point) as Mark;
      const forms = new Forms((cue.events[0] ?? object).id);
      const parts = [forms.guarded('until', signal(name), forms.together(this.causesOf(cue, forms)))];
      if (this.sequels.has(cue.point)) parts.push(forms.guarded('wait', signal(name), this.sequelOf(cue.point, forms)));
      add(`Cue_${name}`, forms, forms.together(parts));
    }
  }
}

/** Turns a score into ordinary declarations, definitions and processes. A score with errors gives only those. */
export function lowerScore(score: Score, read: TextReader): LoweredScore {
  const problems = validateScore(score);
  if (problems.length > 0 || score.objects.length === 0) return { variables: [], definitions: [], main: [], problems };
  return new Lowering(score, planScore(score), read).result;
}
