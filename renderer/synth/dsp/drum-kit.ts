import type { Drum } from './drum-voice.ts';
import { frequencyOf } from './voice.ts';

function kick(hertz: number): Drum {
  return {
    tone: { hertz: [hertz], sweep: 4.5, level: 1.8, seconds: 0.45 },
    noise: { band: 'band', hertz: 3000, level: 0.9, seconds: 0.02 },
  };
}

function snare(hertz: number): Drum {
  return {
    tone: { hertz: [hertz, hertz * 1.78], sweep: 1.5, level: 0.9, seconds: 0.16 },
    noise: { band: 'band', hertz: 4200, level: 1.9, seconds: 0.28 },
  };
}

function skin(hertz: number, seconds: number, pan: number): Drum {
  return {
    tone: { hertz: [hertz, hertz * 1.59], sweep: 1.45, level: 1.1, seconds },
    noise: { band: 'band', hertz: 1800, level: 0.7, seconds: 0.04 },
    pan,
  };
}

function hiHat(seconds: number, level: number): Drum {
  return { noise: { band: 'high', hertz: 7800, level, seconds, metal: 0.5 }, pan: 0.25, group: 'hi-hat' };
}

function cymbal(hertz: number, seconds: number, pan: number): Drum {
  return { noise: { band: 'band', hertz, level: 0.75, seconds, metal: 0.6 }, pan };
}

function ride(bell: number): Drum {
  return {
    tone: { hertz: [3150, 4730, 1020, 5890], sweep: 1, level: bell, seconds: 0.9 },
    noise: { band: 'high', hertz: 6500, level: 0.2, seconds: 1.6, metal: 0.8 },
    pan: 0.35,
  };
}

function block(hertz: number, seconds: number, pan: number, second = 2.4): Drum {
  return { tone: { hertz: [hertz, hertz * second], sweep: 1.02, level: 0.75, seconds }, pan };
}

function shaker(hertz: number, seconds: number, pan: number): Drum {
  return { noise: { band: 'band', hertz, level: 0.9, seconds }, pan };
}

/** By the keys of General MIDI. */
const KIT: Readonly<Record<number, Drum>> = {
  35: kick(45),
  36: kick(52),
  37: { ...block(480, 0.06, -0.1, 3.5), noise: { band: 'band', hertz: 2500, level: 1.2, seconds: 0.03 } },
  38: snare(185),
  39: { noise: { band: 'band', hertz: 1400, level: 3.6, seconds: 0.25, claps: 3 }, pan: -0.1 },
  40: snare(220),
  41: skin(78, 0.6, 0.4),
  42: hiHat(0.1, 0.8),
  43: skin(92, 0.55, 0.3),
  44: hiHat(0.12, 0.55),
  45: skin(110, 0.5, 0.1),
  46: hiHat(0.7, 0.55),
  47: skin(131, 0.45, -0.1),
  48: skin(156, 0.4, -0.25),
  49: cymbal(6000, 2.4, -0.35),
  50: skin(185, 0.38, -0.4),
  51: ride(0.07),
  52: cymbal(3600, 1.5, 0.4),
  53: ride(0.25),
  54: { noise: { band: 'high', hertz: 6800, level: 0.5, seconds: 0.25, metal: 0.9, claps: 2 }, pan: -0.3 },
  55: cymbal(7500, 0.9, -0.2),
  56: block(555, 0.35, 0.2, 1.48),
  57: cymbal(5200, 2.6, 0.35),
  59: ride(0.1),
  60: skin(420, 0.14, 0.35),
  61: skin(310, 0.17, 0.35),
  62: skin(300, 0.08, -0.3),
  63: skin(280, 0.28, -0.3),
  64: skin(200, 0.32, -0.4),
  65: skin(370, 0.35, 0.2),
  66: skin(250, 0.4, 0.2),
  67: block(920, 0.4, -0.35, 2.76),
  68: block(690, 0.4, -0.35, 2.76),
  69: shaker(7000, 0.12, -0.35),
  70: shaker(9000, 0.08, 0.35),
  75: block(2400, 0.07, 0.15),
  76: block(1050, 0.08, 0.3),
  77: block(790, 0.09, 0.3),
  80: { tone: { hertz: [4200, 6900, 9300], sweep: 1, level: 0.25, seconds: 0.15 }, pan: -0.4, group: 'triangle' },
  81: { tone: { hertz: [4200, 6900, 9300], sweep: 1, level: 0.25, seconds: 1.6 }, pan: -0.4, group: 'triangle' },
  82: shaker(8000, 0.11, 0.3),
};

/** A key that the kit lacks is a drum tuned to that key, so that no note is silent. */
export function drumFor(pitch: number): Drum {
  return KIT[pitch] ?? skin(Math.max(40, frequencyOf(pitch)), 0.2, 0);
}
