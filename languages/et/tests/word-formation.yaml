# Derivation and compounding, with forms that the filters must refuse.

Tests:
  From verbs:
    lugema+V+Der/mine+N+Sg+Par: lugemist
    lugema+V+Der/ja+N+Pl+Gen: lugejate
    tegema+V+Der/ja+N+Sg+Nom: tegija
    võtma+V+Der/v+A+Sg+Nom: võttev
    võtma+V+Der/v+A+Sg+Gen: võtva
    lugema+V+Der/tav+A+Der/us+N+Sg+Nom: loetavus
    lugema+V+Der/matu+A+Der/lt+Adv: lugematult
    vaktsineerima+V+Der/tud+A+Der/us+N+Sg+Gen: vaktsineerituse
  From nouns and adjectives:
    globalism+N+Der/ist+N+Pl+Par: globaliste
    globalism+N+Der/ist+N+Der/lik+A+Sg+Nom: [globalistlik, globalistilik]
    organism+N+Der/ist+N+Sg+Nom: ["~organist"]
    loosung+N+Der/lik+A+Sg+Nom: [loosunglik, loosungilik]
    sügav+A+Comp+Der/ini+Adv: sügavamini
    viisteist+Num+Card+Der/ne+A+Sg+Nom: viieteistkümnene
    osav+A+Der/us+N+Sg+Gen: osavuse
    pusklema+V+Der/ja+N+Der/lik+A+Sg+Nom: pusklejalik
    juhe+N+Der/tu+A+Sg+Nom: juhtmetu
    lind+N+Der/ke+N+Sg+Gen: linnukese
    kott+N+Comp+Sg+Nom: ["~kotim"]
    kott+N+Der/lt+Adv: ["~kotilt"]
  Compounds:
    lagi+N+Sg+Gen#kaunistus+N+Sg+Nom: laekaunistus
    plekk+N+Sg+Nom#kott+N+Sg+Gen: plekkkoti
    laps+N+Pl+Gen#kott+N+Sg+Nom: lastekott
    lugema+V+Der/mine+N+Stem#kott+N+Sg+Nom: lugemiskott
    legaalne+A+Stem#kott+N+Sg+Nom: [legaalkott, "~legaalskott"]
    eba+Pref#osav+A+Sg+Nom: ebaosav
    aeg+N+Sg+Par#nõudma+V+Der/v+A+Sg+Nom: aeganõudev
    tee+N+Sg+All#asuma+V+Der/mine+N+Sg+Nom: teeleasumine
    kass+N+Sg+Gen#ema+N+Sg+Nom: kassiema
    tee+N+Sg+All#minek+N+Sg+Nom: teeleminek
    teie+Pref#poolne+A+Sg+Nom: teiepoolne
    teie+Pref#kott+N+Sg+Nom: ["~teiekott"]
    ära+Pref#sööma+V+Der/tud+A: ärasöödud
    puu+N+Sg+Gen#uks+N+Sg+Nom: [puu-uks, "~puuuks"]
  What is not joined:
    kott+N+Sg+Gen#elama+V+Pers+Prs+Ind+Sg3+Aff: ["~kotielab"]
    kott+N+Sg+Ine#laul+N+Sg+Nom: ["~kotislaul"]
    kott+N+Sg+Gen#mina+Pron+Sg+All: ["~kotimulle"]
    kott+N+Sg+Gen#kott+N+Sg+Gen#kott+N+Sg+Gen#kott+N+Sg+Nom: ["~kotikotikotikott"]
    oluline+A+Stem#kott+N+Sg+Nom: ["~oluliskott"]
    õnnelik+A+Sg+Gen#uks+N+Sg+Nom: ["~õnnelikuuks"]
    inimene+N+Stem#tee+N+Sg+Ade: ["~inimesteel"]
