# Language codes beyond ISO 639-1 and 639-3, which are built in. A language file adds its own with `also-called`.
version: 1
# Codes that stand for another: those that ISO 639-2 has for libraries, withdrawn ones, and the standard
# variety of a language that has several.
aliases: {
  alb: sq, arm: hy, baq: eu, bur: my, chi: zh, cze: cs, dut: nl, fre: fr, geo: ka, ger: de, gre: el, ice: is,
  mac: mk, mao: mi, may: ms, per: fa, rum: ro, slo: sk, tib: bo, wel: cy,
  iw: he, in: id, ji: yi, jw: jv, mo: ro,
  als: sq, azj: az, ekk: et, gaz: om, khk: mn, lvs: lv, npi: ne, ory: or, pbt: ps, plt: mg, swh: sw, uzn: uz,
  ydd: yi, zsm: ms,
}
# The script that a region implies. That of a bare code is the script of the starter which has that code.
scripts: {zh: hans, zh_cn: hans, zh_sg: hans, zh_tw: hant, zh_hk: hant, zh_mo: hant, sr: cyrl}
# What people write in brackets after a language's name, and the region or script that it means.
variants: {
  simplified: hans, traditional: hant, latin: latn, cyrillic: cyrl,
  brazil: br, canada: ca, china: cn, france: fr, mexico: mx, portugal: pt, spain: es, taiwan: tw,
  uk: gb, united kingdom: gb, united states: us,
}
