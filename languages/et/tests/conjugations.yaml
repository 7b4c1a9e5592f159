# The principal forms of a verb of each class, and of the irregular verbs.

Tests:
  ELAMA:
    elama+V+Pers+Sup+Ill: elama
    elama+V+Inf: elada
    elama+V+Pers+Prs+Ind+Sg3+Aff: elab
    elama+V+Pers+Prt+Ind+Sg1+Aff: elasin
    elama+V+Pers+Prt+Ind+Sg3+Aff: elas
    elama+V+Pers+Prt+Prc: elanud
    elama+V+Pers+Prs+Imprt+Pl2: elage
    elama+V+Impers+Prs+Ind+Aff: elatakse
    elama+V+Impers+Prt+Prc: elatud
  LEPPIMA:
    leppima+V+Pers+Sup+Ill: leppima
    leppima+V+Inf: leppida
    leppima+V+Pers+Prs+Ind+Sg3+Aff: lepib
    leppima+V+Pers+Prt+Ind+Sg1+Aff: leppisin
    leppima+V+Pers+Prt+Ind+Sg3+Aff: leppis
    leppima+V+Pers+Prt+Prc: leppinud
    leppima+V+Pers+Prs+Imprt+Pl2: leppige
    leppima+V+Impers+Prs+Ind+Aff: lepitakse
    leppima+V+Impers+Prt+Prc: lepitud
  LEPPIMA, lost stop:
    lugema+V+Pers+Sup+Ill: lugema
    lugema+V+Inf: lugeda
    lugema+V+Pers+Prs+Ind+Sg3+Aff: loeb
    lugema+V+Pers+Prt+Ind+Sg1+Aff: lugesin
    lugema+V+Pers+Prt+Ind+Sg3+Aff: luges
    lugema+V+Pers+Prt+Prc: lugenud
    lugema+V+Pers+Prs+Imprt+Pl2: lugege
    lugema+V+Impers+Prs+Ind+Aff: loetakse
    lugema+V+Impers+Prt+Prc: loetud
  HAKKAMA:
    hakkama+V+Pers+Sup+Ill: hakkama
    hakkama+V+Inf: hakata
    hakkama+V+Pers+Prs+Ind+Sg3+Aff: hakkab
    hakkama+V+Pers+Prt+Ind+Sg1+Aff: hakkasin
    hakkama+V+Pers+Prt+Ind+Sg3+Aff: hakkas
    hakkama+V+Pers+Prt+Prc: hakanud
    hakkama+V+Pers+Prs+Imprt+Pl2: hakake
    hakkama+V+Impers+Prs+Ind+Aff: hakatakse
    hakkama+V+Impers+Prt+Prc: hakatud
  KÕNELEMA:
    kõnelema+V+Pers+Sup+Ill: kõnelema
    kõnelema+V+Inf: kõnelda
    kõnelema+V+Inf+Use/Rare: kõneleda
    kõnelema+V+Pers+Prs+Ind+Sg3+Aff: kõneleb
    kõnelema+V+Pers+Prt+Ind+Sg1+Aff: kõnelesin
    kõnelema+V+Pers+Prt+Ind+Sg3+Aff: kõneles
    kõnelema+V+Pers+Prt+Prc: kõnelnud
    kõnelema+V+Pers+Prs+Imprt+Pl2: kõnelge
    kõnelema+V+Impers+Prs+Ind+Aff: kõneldakse
    kõnelema+V+Impers+Prt+Prc: kõneldud
  VAATLEMA:
    õmblema+V+Pers+Sup+Ill: õmblema
    õmblema+V+Inf: õmmelda
    õmblema+V+Pers+Prs+Ind+Sg3+Aff: õmbleb
    õmblema+V+Pers+Prt+Ind+Sg1+Aff: õmblesin
    õmblema+V+Pers+Prt+Ind+Sg3+Aff: õmbles
    õmblema+V+Pers+Prt+Prc: õmmelnud
    õmblema+V+Pers+Prs+Imprt+Pl2: õmmelge
    õmblema+V+Impers+Prs+Ind+Aff: õmmeldakse
    õmblema+V+Impers+Prt+Prc: õmmeldud
  TAOTLEMA:
    taotlema+V+Pers+Sup+Ill: taotlema
    taotlema+V+Inf: taotleda
    taotlema+V+Inf+Use/Rare: taotella
    taotlema+V+Inf+Use/NotNorm: taodelda
    taotlema+V+Pers+Prs+Ind+Sg3+Aff: taotleb
    taotlema+V+Pers+Prt+Ind+Sg1+Aff: taotlesin
    taotlema+V+Pers+Prt+Ind+Sg3+Aff: taotles
    taotlema+V+Pers+Prt+Prc: taotlenud
    taotlema+V+Pers+Prs+Imprt+Pl2: taotlege
    taotlema+V+Impers+Prs+Ind+Aff: taotletakse
    taotlema+V+Impers+Prt+Prc: taotletud
  SEISMA:
    seisma+V+Pers+Sup+Ill: seisma
    seisma+V+Inf: seista
    seisma+V+Pers+Prs+Ind+Sg3+Aff: seisab
    seisma+V+Pers+Prt+Ind+Sg1+Aff: seisin
    seisma+V+Pers+Prt+Ind+Sg3+Aff: seisis
    seisma+V+Pers+Prt+Prc: seisnud
    seisma+V+Pers+Prs+Imprt+Pl2: seiske
    seisma+V+Impers+Prs+Ind+Aff: seistakse
    seisma+V+Impers+Prt+Prc: seistud
  KAITSMA:
    kaitsma+V+Pers+Sup+Ill: kaitsma
    kaitsma+V+Inf: kaitsta
    kaitsma+V+Pers+Prs+Ind+Sg3+Aff: kaitseb
    kaitsma+V+Pers+Prt+Ind+Sg1+Aff: kaitsesin
    kaitsma+V+Pers+Prt+Ind+Sg3+Aff: kaitses
    kaitsma+V+Pers+Prt+Prc: kaitsnud
    kaitsma+V+Pers+Prs+Imprt+Pl2: kaitske
    kaitsma+V+Impers+Prs+Ind+Aff: kaitstakse
    kaitsma+V+Impers+Prt+Prc: kaitstud
  NAERMA:
    naerma+V+Pers+Sup+Ill: naerma
    naerma+V+Inf: naerda
    naerma+V+Pers+Prs+Ind+Sg3+Aff: naerab
    naerma+V+Pers+Prt+Ind+Sg1+Aff: naersin
    naerma+V+Pers+Prt+Ind+Sg3+Aff: naeris
    naerma+V+Pers+Prt+Prc: naernud
    naerma+V+Pers+Prs+Imprt+Pl2: naerge
    naerma+V+Impers+Prs+Ind+Aff: naerdakse
    naerma+V+Impers+Prt+Prc: naerdud
  SAATMA:
    saatma+V+Pers+Sup+Ill: saatma
    saatma+V+Inf: saata
    saatma+V+Pers+Prs+Ind+Sg3+Aff: saadab
    saatma+V+Pers+Prt+Ind+Sg1+Aff: saatsin
    saatma+V+Pers+Prt+Ind+Sg3+Aff: saatis
    saatma+V+Pers+Prt+Prc: saatnud
    saatma+V+Pers+Prs+Imprt+Pl2: saatke
    saatma+V+Impers+Prs+Ind+Aff: saadetakse
    saatma+V+Impers+Prt+Prc: saadetud
  ANDMA:
    teadma+V+Pers+Sup+Ill: teadma
    teadma+V+Inf: teada
    teadma+V+Pers+Prs+Ind+Sg3+Aff: teab
    teadma+V+Pers+Prt+Ind+Sg1+Aff: teadsin
    teadma+V+Pers+Prt+Ind+Sg3+Aff: teadis
    teadma+V+Pers+Prt+Prc: teadnud
    teadma+V+Pers+Prs+Imprt+Pl2: teadke
    teadma+V+Impers+Prs+Ind+Aff: teatakse
    teadma+V+Impers+Prt+Prc: teatud
  TUNDMA:
    tundma+V+Pers+Sup+Ill: tundma
    tundma+V+Inf: tunda
    tundma+V+Pers+Prs+Ind+Sg3+Aff: tunneb
    tundma+V+Pers+Prt+Ind+Sg1+Aff: tundsin
    tundma+V+Pers+Prt+Ind+Sg3+Aff: tundis
    tundma+V+Pers+Prt+Prc: tundnud
    tundma+V+Pers+Prs+Imprt+Pl2: tundke
    tundma+V+Impers+Prs+Ind+Aff: tuntakse
    tundma+V+Impers+Prt+Prc: tuntud
  PETMA:
    petma+V+Pers+Sup+Ill: petma
    petma+V+Inf: petta
    petma+V+Pers+Prs+Ind+Sg3+Aff: petab
    petma+V+Pers+Prt+Ind+Sg1+Aff: petsin
    petma+V+Pers+Prt+Ind+Sg3+Aff: pettis
    petma+V+Pers+Prt+Prc: petnud
    petma+V+Pers+Prs+Imprt+Pl2: petke
    petma+V+Impers+Prs+Ind+Aff: petetakse
    petma+V+Impers+Prt+Prc: petetud
  VIIMA:
    käima+V+Pers+Sup+Ill: käima
    käima+V+Inf: käia
    käima+V+Pers+Prs+Ind+Sg3+Aff: käib
    käima+V+Pers+Prt+Ind+Sg1+Aff: käisin
    käima+V+Pers+Prt+Ind+Sg3+Aff: käis
    käima+V+Pers+Prt+Prc: käinud
    käima+V+Pers+Prs+Imprt+Pl2: käige
    käima+V+Impers+Prs+Ind+Aff: käiakse
    käima+V+Impers+Prs+Ind+Aff+Use/NotNorm: käidakse
    käima+V+Impers+Prt+Prc: käidud
  kütma:
    kütma+V+Pers+Sup+Ill: kütma
    kütma+V+Inf: kütta
    kütma+V+Pers+Prs+Ind+Sg3+Aff: kütab
    kütma+V+Pers+Prt+Ind+Sg1+Aff: kütsin
    kütma+V+Pers+Prt+Ind+Sg3+Aff: küttis
    kütma+V+Pers+Prt+Prc: kütnud
    kütma+V+Pers+Prs+Imprt+Pl2: kütke
    kütma+V+Impers+Prs+Ind+Aff: köetakse
    kütma+V+Impers+Prt+Prc: köetud
    kütma+V+Impers+Prt+Prc+Use/NotNorm: kütetud
  sööma:
    sööma+V+Pers+Sup+Ill: sööma
    sööma+V+Inf: süüa
    sööma+V+Pers+Prs+Ind+Sg3+Aff: sööb
    sööma+V+Pers+Prt+Ind+Sg1+Aff: sõin
    sööma+V+Pers+Prt+Ind+Sg3+Aff: sõi
    sööma+V+Pers+Prt+Prc: söönud
    sööma+V+Pers+Prs+Imprt+Pl2: sööge
    sööma+V+Impers+Prs+Ind+Aff: süüakse
    sööma+V+Impers+Prs+Ind+Aff+Use/NotNorm: söödakse
    sööma+V+Impers+Prt+Prc: söödud
  olema:
    olema+V+Pers+Sup+Ill: olema
    olema+V+Inf: olla
    olema+V+Pers+Prs+Ind+Sg3+Aff: on
    olema+V+Pers+Prt+Ind+Sg1+Aff: olin
    olema+V+Pers+Prt+Ind+Sg3+Aff: oli
    olema+V+Pers+Prt+Prc: olnud
    olema+V+Pers+Prs+Imprt+Pl2: olge
    olema+V+Impers+Prs+Ind+Aff: ollakse
    olema+V+Impers+Prt+Prc: oldud
  minema:
    minema+V+Pers+Sup+Ill: minema
    minema+V+Inf: minna
    minema+V+Pers+Prs+Ind+Sg3+Aff: läheb
    minema+V+Pers+Prt+Ind+Sg1+Aff: läksin
    minema+V+Pers+Prt+Ind+Sg3+Aff: läks
    minema+V+Pers+Prt+Prc: läinud
    minema+V+Pers+Prs+Imprt+Pl2: minge
    minema+V+Impers+Prs+Ind+Aff: minnakse
    minema+V+Impers+Prt+Prc: mindud
  tulema:
    tulema+V+Pers+Sup+Ill: tulema
    tulema+V+Inf: tulla
    tulema+V+Pers+Prs+Ind+Sg3+Aff: tuleb
    tulema+V+Pers+Prt+Ind+Sg1+Aff: tulin
    tulema+V+Pers+Prt+Ind+Sg3+Aff: tuli
    tulema+V+Pers+Prt+Prc: tulnud
    tulema+V+Pers+Prs+Imprt+Pl2: tulge
    tulema+V+Impers+Prs+Ind+Aff: tullakse
    tulema+V+Impers+Prt+Prc: tuldud
  tegema:
    tegema+V+Pers+Sup+Ill: tegema
    tegema+V+Inf: teha
    tegema+V+Pers+Prs+Ind+Sg3+Aff: teeb
    tegema+V+Pers+Prt+Ind+Sg1+Aff: tegin
    tegema+V+Pers+Prt+Ind+Sg3+Aff: tegi
    tegema+V+Pers+Prt+Prc: teinud
    tegema+V+Pers+Prs+Imprt+Pl2: tehke
    tegema+V+Impers+Prs+Ind+Aff: tehakse
    tegema+V+Impers+Prt+Prc: tehtud
  ütlema:
    ütlema+V+Pers+Sup+Ill: ütlema
    ütlema+V+Inf: [öelda, "~ütelta"]
    ütlema+V+Inf+Use/Rare: ütelda
    ütlema+V+Pers+Prs+Ind+Sg3+Aff: ütleb
    ütlema+V+Pers+Prt+Ind+Sg1+Aff: ütlesin
    ütlema+V+Pers+Prt+Ind+Sg3+Aff: ütles
    ütlema+V+Pers+Prt+Prc: öelnud
    ütlema+V+Pers+Prs+Imprt+Pl2: öelge
    ütlema+V+Impers+Prs+Ind+Aff: öeldakse
    ütlema+V+Impers+Prt+Prc: öeldud
  jooksma:
    jooksma+V+Pers+Sup+Ill: jooksma
    jooksma+V+Inf: joosta
    jooksma+V+Pers+Prs+Ind+Sg3+Aff: jookseb
    jooksma+V+Pers+Prt+Ind+Sg1+Aff: jooksin
    jooksma+V+Pers+Prt+Ind+Sg3+Aff: jooksis
    jooksma+V+Pers+Prt+Prc: jooksnud
    jooksma+V+Pers+Prs+Imprt+Pl2: jookske
    jooksma+V+Impers+Prs+Ind+Aff: joostakse
    jooksma+V+Impers+Prt+Prc: joostud
  Other forms:
    elama+V+Ger: elades
    elama+V+Pers+Prs+Cond: elaks
    elama+V+Pers+Prs+Cond+Pl1+Aff: elaksime
    elama+V+Pers+Prt+Cond: elanuks
    elama+V+Pers+Prs+Quot: elavat
    elama+V+Pers+Prs+Imprt: elagu
    elama+V+Pers+Prs+Imprt+Pl1: elagem
    elama+V+Pers+Prs+Ind+Neg: ela
    elama+V+Pers+Sup+Abe: elamata
    elama+V+Pers+Prs+Prc: elav
    elama+V+Impers+Prs+Cond: elataks
    elama+V+Impers+Prs+Prc: elatav
    elama+V+Impers+Prt+Ind+Aff: elati
    elama+V+Impers+Sup: elatama
  ARVAMA:
    arvama+V+Inf: arvata
    arvama+V+Pers+Prs+Ind+Sg3+Aff: arvab
    arvama+V+Pers+Prs+Imprt+Pl2: arvake
    arvama+V+Impers+Prt+Prc: arvatud
  OSTMA:
    ostma+V+Inf: osta
    ostma+V+Pers+Prs+Ind+Sg3+Aff: ostab
    ostma+V+Pers+Prt+Ind+Sg3+Aff: ostis
    ostma+V+Impers+Prt+Prc: ostetud
  Both grades:
    küündima+V+Pers+Prs+Ind+Sg3+Aff: [küündib, küünib]
    pürgima+V+Pers+Prs+Ind+Sg3+Aff: [pürgib, pürib]
  The wrong grade:
    tekkima+V+Pers+Prs+Ind+Sg3+Aff+Use/NotNorm: tekkib
    sattuma+V+Pers+Prs+Cond+Use/NotNorm: sattuks
    lõppema+V+Pers+Prs+Ind+Sg3+Aff+Use/NotNorm: lõppeb
    õppima+V+Impers+Prt+Prc+Use/NotNorm: õppitud
    hakkama+V+Pers+Prs+Ind+Sg3+Aff+Use/NotNorm: hakab
    aitama+V+Pers+Prs+Ind+Sg1+Aff+Use/NotNorm: aidan
    hakkama+V+Impers+Prt+Prc+Use/NotNorm: hakkatud
    töötlema+V+Impers+Prt+Prc+Use/NotNorm: töötletud
    tahtma+V+Pers+Prs+Ind+Sg3+Aff+Use/NotNorm: tahtab
    tundma+V+Pers+Prs+Ind+Sg3+Aff+Use/NotNorm: tundeb
    arvama+V+Pers+Prs+Ind+Sg3+Aff+Use/NotNorm: ["~arvab"]
    ostma+V+Pers+Prs+Ind+Sg3+Aff+Use/NotNorm: ["~ostab"]
  The ending of another class:
    arvama+V+Inf+Use/NotNorm: arvada
    võrdlema+V+Inf+Use/NotNorm: võrdleda
    maksma+V+Inf+Use/NotNorm: maksada
    laulma+V+Pers+Prt+Ind+Sg3+Aff+Use/NotNorm: laulas
    ostma+V+Pers+Prt+Ind+Sg1+Aff+Use/NotNorm: ostisin
    olema+V+Pers+Prt+Ind+Pl3+Aff+Use/NotNorm: olivad
    tegema+V+Impers+Prs+Ind+Aff+Use/NotNorm: tehtakse
  What cannot be done:
    mõõtma+V+Der/tamatu+A+Sg+Nom: mõõdetamatu
    vaatlema+V+Der/tamatu+A+Sg+Par: vaadeldamatut
