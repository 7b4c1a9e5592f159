# Nonstandard plurals and spellings. Each has the reading of its normative cell.

Tests:
  Partitives:
    maja+N+Pl+Par+Use/NotNorm: majasi
    küsimus+N+Pl+Par+Use/NotNorm: [küsimuseid, küsimusesid]
    omadus+N+Pl+Par: [omadusi, "~omaduseid"]
    keskus+N+Pl+Par+Use/Rare: keskuseid
    otsus+N+Pl+Par+Use/NotNorm: [otsusi, otsusesid]
    firma+N+Pl+Par+Use/NotNorm: [firmasi, firmaid]
    raamat+N+Pl+Par+Use/NotNorm: raamatusid
  The wrong stem:
    aken+N+Pl+Gen+Use/NotNorm: [aknade, aknate]
    laps+N+Pl+Gen+Use/NotNorm: lapsede
    mees+N+Pl+All+Use/NotNorm: mehedele
    ametnik+N+Pl+Gen+Use/NotNorm: [ametnikude, ametnikute]
    tagasiside+N+Sg+Com+Use/NotNorm: tagasisidemega
  The wrong grade:
    kott+N+Pl+Gen+Use/NotNorm: kotide
    kott+N+Pl+Par+Use/NotNorm: [kotisid, kottisi]
    jõgi+N+Pl+Gen+Use/NotNorm: jõede
    taim+N+Pl+Gen+Use/NotNorm: ["~taimede"]
  Digraphs:
    šokolaad+N+Sg+Nom+Use/NotNorm: shokolaad
    garaaž+N+Sg+Ine+Use/NotNorm: garaazhis
    dušš+N+Sg+Nom+Use/NotNorm: [dush, dushsh]
    kott+N+Sg+Nom+Use/NotNorm: ["~kott"]
