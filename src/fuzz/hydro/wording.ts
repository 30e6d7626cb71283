/** The catalogue is written for 0.16. This is what other releases write in another way. */

export interface Wording {
  /** An operator's code, with its `$` words. */
  call(code: string): string;
  /** The statements that set `early` to an output's next item, if it has one. */
  wait(output: string, member: string): string[];
}

const original: Wording = {
  call: (code) => code,
  wait: (output, member) => [`let early = ${output}.next(${member}).await;`],
};

const earlier: Wording = {
  call: (code) =>
    code
      .replace(/\.(send|demux|broadcast)\((\w+), \$tcp/g, ".$1_bincode($2")
      .replace(/\.(fold|reduce)\((.*)\$add\)/, ".$1_commutative($2q!(|sum, n| *sum += n))")
      .replace(/\.filter_if\((\$?\w+)\.is_(some|none)\(\)\)/, ".filter_if_$2($1)")
      .replace("merge_unordered", "interleave")
      .replace(".atomic()", ".atomic(&$tick)")
      .replace("_atomic(&$tick, ", "_atomic("),
  // To send after the program has gone idle would panic.
  wait: (output) => [
    `let early = ${output}.next().await;`,
    "if early.is_none() {",
    '    println!("outcome: idle");',
    "    return;",
    "}",
  ],
};

const later: Wording = {
  call: (code) =>
    code
      .replace("use($a,", "use::batch($a,")
      .replace(/(\.source_interval.*), \$nondet\)/, "$1)")
      .replace("use($b,", "use::snapshot($b,")
      .replace(/(\.cycle::<.*>)>\(\)/, "$1, _>()")
      .replace("source_cluster_members(workers)", "source_cluster_members(workers, $nondet)")
      .replace(/\.broadcast_closed\(.*\)/, "$&.weaken_consistency()"),
  wait: (output, member) => [
    `let early = ${output}.try_next(${member}).await;`,
    "if early.is_none() {",
    "    hydro_lang::sim::quiesce().await;",
    "}",
  ],
};

export function wordingOf(dialect: string): Wording {
  if (dialect === "hydro-0.15") return earlier;
  return dialect === "hydro-0.16" ? original : later;
}
