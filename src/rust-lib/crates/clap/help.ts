/** Usage lines and help pages, in clap's layout. */
import { isPositional, spell, type Argument, type Command, type Help } from "./command.js";

type Row = readonly [name: string, text: string];

/** `path` is the program's name and the subcommands so far. An error's usage names what was `used`. */
export function usage(command: Command, path: string, used: readonly Argument[] = []): string {
  const { args, subcommands, needsSubcommand } = command;
  const named = args.filter((argument) => !isPositional(argument));
  const isGeneral = used.length === 0;
  const hasOptions = named.some((it) => !it.required && !["help", "version"].includes(it.action));
  const options = new Set([...named.filter((it) => it.required), ...used]);
  const positionals = args
    .filter(isPositional)
    .map((it) => (used.includes(it) ? { ...it, required: true } : it));
  return [
    `Usage: ${path}`,
    ...(isGeneral && hasOptions ? ["[OPTIONS]"] : []),
    ...[...options].filter((it) => !isPositional(it)).map(spell),
    ...positionals.map(spell),
    ...(needsSubcommand ? ["<COMMAND>"] : isGeneral && subcommands.length > 0 ? ["[COMMAND]"] : []),
  ].join(" ");
}

export function helpPage(command: Command, path: string, wantsLong: boolean): string {
  const { about, args, subcommands } = command;
  const hasLong =
    about.long !== undefined ||
    args.some(({ help, possible }) => help.long !== undefined || possible?.some((it) => it.help));
  const isLong = wantsLong && hasLong;
  const pointer = isLong ? " (see a summary with '-h')" : " (see more with '--help')";
  const row = (argument: Argument): Row => [
    nameColumn(argument),
    describe(argument, isLong) + (argument.action === "help" && hasLong ? pointer : ""),
  ];
  const commands = subcommands.map(({ name, about }): Row => [name, chosen(about, false)]);
  if (commands.length > 0)
    commands.push(["help", "Print this message or the help of the given subcommand(s)"]);
  const parts = [
    chosen(about, isLong),
    usage(command, path),
    section("Commands", commands, false),
    section("Arguments", args.filter(isPositional).map(row), isLong),
    section("Options", args.filter((it) => !isPositional(it)).map(row), isLong),
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

function chosen({ short, long }: Help, isLong: boolean): string {
  return (isLong ? (long ?? short) : (short ?? long)) ?? "";
}

function nameColumn(argument: Argument): string {
  const { long, short } = argument;
  return (long ? (short ? `-${short}, ` : "    ") : "") + spell(argument);
}

function describe({ help, fallback, possible = [] }: Argument, isLong: boolean): string {
  const isListed = isLong && possible.some((it) => it.help);
  const width = Math.max(...possible.map(({ name }) => name.length)) + 2;
  const list = possible.map(({ name, help }) =>
    help ? `- ${`${name}:`.padEnd(width)}${help}` : `- ${name}`,
  );
  const shown = fallback !== undefined && /^$|\s/.test(fallback) ? `"${fallback}"` : fallback;
  const notes = [
    shown !== undefined && `[default: ${shown}]`,
    possible.length > 0 &&
      !isListed &&
      `[possible values: ${possible.map(({ name }) => name).join(", ")}]`,
  ];
  return [
    chosen(help, isLong),
    isListed && ["Possible values:", ...list].join("\n"),
    notes.filter(Boolean).join(isLong ? "\n" : " "),
  ]
    .filter(Boolean)
    .join(isLong ? "\n\n" : " ");
}

function section(title: string, rows: readonly Row[], isLong: boolean): string {
  if (rows.length === 0) return "";
  const width = Math.max(...rows.map(([name]) => name.length));
  const margin = `\n${" ".repeat(isLong ? 10 : width + 4)}`;
  const lines = rows.map(([name, text]) => {
    const head = isLong ? `  ${name}${margin}` : `  ${name.padEnd(width)}  `;
    // Clap indents every blank line but this one.
    return head + text.replace(/\n(?!\nPossible values:)/g, margin);
  });
  return `${title}:\n${lines.join(isLong ? "\n\n" : "\n")}`;
}
