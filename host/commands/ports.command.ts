import { openMidiSystem } from '../../runtime/midi/easymidi-system.ts';
import { type DeviceNames, NoMidiSystem } from '../../runtime/midi/system.ts';
import { EXIT, type PlainCommand } from '../cli/command.ts';
import { printText } from '../cli/terminal.ts';

interface PortList extends DeviceNames {
  /** Why there is no MIDI at all. */
  unavailable?: string;
}

function listPorts(): PortList {
  try {
    const system = openMidiSystem();
    const devices = system.list();
    system.close();
    return devices;
  } catch (error) {
    if (error instanceof NoMidiSystem) return { in: [], out: [], unavailable: error.message };
    throw error;
  }
}

function describe(ports: PortList): string {
  if (ports.unavailable) {
    return `There are no MIDI ports: ${ports.unavailable}.\nMIDI files, OSC and the editor's synth work without them.\n`;
  }
  const section = (title: string, names: string[]): string =>
    [title, ...(names.length > 0 ? names : ['(none is connected)'])].join('\n  ');
  return `${section('MIDI inputs (--in):', ports.in)}\n${section('MIDI outputs (--out):', ports.out)}\n`;
}

export default {
  summary: 'List the MIDI ports, or say why there are none',

  define(command) {
    command.option('--json', 'print {"in": […], "out": […]}');
  },

  async run(_operands, { json }) {
    const ports = listPorts();
    printText(json ? `${JSON.stringify(ports)}\n` : describe(ports));
    return EXIT.done;
  },
} satisfies PlainCommand<{ json?: boolean }>;
