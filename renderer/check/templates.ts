/** A kind of question, put in a musician's words. */
export interface Template {
  title: string;
  /** A name for the property, to begin with. */
  name: string;
  /** The words before each condition that it needs. */
  asks: string[];
  /** The words before its number of units, if it has one. */
  units?: string;
  formula(conditions: string[], units: number): string;
}

export const TEMPLATES: Template[] = [
  {
    title: 'Never together',
    name: 'apart',
    asks: ['This', 'is never in the same unit as'],
    formula: ([first, second]) => `always not (${first} and ${second})`,
  },
  {
    title: 'Is always answered within n units',
    name: 'answered',
    asks: ['Whenever', 'the answer is'],
    units: 'within this many units',
    formula: ([call, answer], units) => `always (${call} implies eventually[0..${units}] ${answer})`,
  },
  {
    title: 'Is always answered, sooner or later',
    name: 'answered',
    asks: ['Whenever', 'the answer is'],
    formula: ([call, answer]) => `always (${call} implies eventually ${answer})`,
  },
  { title: 'Never happens', name: 'avoided', asks: ['In no unit'], formula: ([event]) => `always not ${event}` },
  { title: 'Holds in every unit', name: 'steady', asks: ['In every unit'], formula: ([rule]) => `always ${rule}` },
  {
    title: 'Happens sooner or later',
    name: 'arrives',
    asks: ['In some unit'],
    formula: ([event]) => `eventually ${event}`,
  },
  {
    title: 'Happens within n units',
    name: 'arrives',
    asks: ['In some unit'],
    units: 'no later than unit',
    formula: ([event], units) => `eventually[0..${units}] ${event}`,
  },
  {
    title: 'Keeps coming back',
    name: 'returns',
    asks: ['Again and again'],
    formula: ([event]) => `always eventually ${event}`,
  },
  {
    title: 'Never comes before its cue',
    name: 'cued',
    asks: ['This', 'never happens before'],
    formula: ([event, cue]) => `(not ${event} until ${cue}) or always not ${event}`,
  },
  {
    title: 'Settles for good',
    name: 'settles',
    asks: ['From some unit on'],
    formula: ([rule]) => `eventually always ${rule}`,
  },
];

/** The text of a property's box. A condition keeps to itself, whatever it is made of. */
export function propertyText(name: string, template: Template, conditions: string[], units: number): string {
  const enclosed = conditions.map((text) => (/^[\p{L}\d_.]+$/u.test(text.trim()) ? text.trim() : `(${text.trim()})`));
  return `property ${name.trim()} = ${template.formula(enclosed, units)}`;
}
