# Verb paradigms, model-written. A form after ~ must not be generated.
Tests:
  First conjugation - nākt:
    nākt+V+Inf: nākt
    nākt+V+Ind+Prs+Sg1: nāku
    nākt+V+Ind+Prs+Sg2: nāc
    nākt+V+Ind+Prs+P3: nāk
    nākt+V+Ind+Prs+Pl2: nākat
    nākt+V+Imprt+Pl2: nāciet
    nākt+V+Ind+Prt+P3: nāca
    nākt+V+Ind+Fut+Sg1: nākšu
    nākt+V+Ind+Fut+Pl2: [nāksiet, nāksit]
    nākt+V+Cond: nāktu
    nākt+V+Quot+Fut: nākšot
    nākt+V+PrfPrc+Act+Msc+Sg+Nom+Indef: nācis
    nākt+V+PrfPrc+Act+Fem+Sg+Nom+Indef: [nākusi, ~nācusi]

  First conjugation - alternations:
    augt+V+Ind+Prs+Sg2: audz
    augt+V+PrfPrc+Act+Msc+Sg+Nom+Indef: audzis
    beigt+V+PrfPrc+Act+Msc+Pl+Nom+Indef: beiguši
    celt+V+Ind+Prs+Sg1: ceļu
    celt+V+Ind+Prs+Sg2: cel
    kāpt+V+Ind+Prs+P3: kāpj
    laist+V+Ind+Prs+P3: laiž
    laist+V+Ind+Fut+P3: laidīs
    kļūt+V+Ind+Prs+Sg2: kļūsti
    nest+V+Ind+Fut+Sg1: [nesīšu, ~nesšu]

  Second conjugation - runāt:
    runāt+V+Ind+Prs+Sg1: runāju
    runāt+V+Ind+Prs+Sg2: runā
    runāt+V+Ind+Prs+P3: runā
    runāt+V+Ind+Prs+Pl1: runājam
    runāt+V+Ind+Prt+Pl1: runājām
    runāt+V+Imprt+Pl2: runājiet
    runāt+V+Ind+Fut+P3: runās

  Third conjugation:
    lasīt+V+Ind+Prs+Sg1: lasu
    lasīt+V+Ind+Prs+P3: lasa
    lasīt+V+Ind+Prs+Pl1: [lasām, ~lasam]
    lasīt+V+Ind+Prt+P3: lasīja
    zināt+V+Ind+Prs+Pl2: [zināt, ~zinat]
    gribēt+V+Ind+Prs+P3: grib
    gribēt+V+Ind+Prs+Pl1: [gribam, ~gribām]
    dziedāt+V+Ind+Prs+P3: dzied
    sacīt+V+Ind+Prs+Sg2: saki
    raudzīt+V+Ind+Prs+P3: rauga
    gulēt+V+Ind+Prs+Sg1: guļu
    gulēt+V+Ind+Prs+Sg2: guli
    tecēt+V+Ind+Prs+P3: tek

  Reflexives:
    celties+V+Ind+Prs+Sg1: ceļos
    celties+V+Ind+Prs+Sg2: celies
    celties+V+Ind+Prs+P3: ceļas
    celties+V+Ind+Prt+P3: cēlās
    celties+V+Cond: celtos
    mazgāties+V+Ind+Prs+P3: mazgājas
    mazgāties+V+Ind+Fut+Pl1: mazgāsimies
    mācīties+V+Ind+Prs+P3: mācās
    mācīties+V+PrfPrc+Act+Fem+Sg+Nom+Indef: mācījusies
    mācīties+V+PrfPrc+Act+Fem+Pl+Nom+Indef: mācījušās
    mācīties+V+Ger+Fem+Sg: mācīdamās

  Participles:
    lasīt+V+Ger: lasot
    lasīt+V+Ger+Msc+Sg: lasīdams
    lasīt+V+PrsPrc+Act+Msc+Sg+Nom+Def: lasošais
    lasīt+V+PrsPrc+Pass+Msc+Sg+Nom+Indef: lasāms
    redzēt+V+PrsPrc+Pass+Msc+Sg+Nom+Indef: redzams
    lasīt+V+PrfPrc+Pass+Fem+Pl+Dat+Def: lasītajām
    lasīt+V+PrfPrc+Pass+Superl+Msc+Sg+Nom+Def: vislasītākais

  Debitive, negation and prefixes:
    lasīt+V+Deb: jālasa
    izlasīt+V+Deb: jāizlasa
    mācīties+V+Deb: jāmācās
    lasīt+V+Deb+Neg: []
    izlasīt+V+Ind+Prt+P3+Neg: neizlasīja
    pārdejot+V+Ind+Prt+P3: pārdejoja

  Irregular:
    būt+V+Ind+Prs+Sg1: esmu
    būt+V+Ind+Prs+P3: ir
    būt+V+Ind+Prs+P3+Neg: [nav, ~neir]
    būt+V+Ind+Prt+P3+Neg: nebija
    būt+V+Deb: jābūt
    iet+V+Ind+Prs+Sg1: eju
    iet+V+Ind+Prs+P3: iet
    aiziet+V+Ind+Prt+P3: aizgāja
    dot+V+Ind+Prt+P3: deva
    vajadzēt+V+Ind+Prs+P3: [vajag, vajaga]
    zināt+V+Ind+Prs+P3+Use/NotNorm: zin

  Nouns from verbs:
    lasīt+V+Der/šana+N+Fem+Sg+Nom: lasīšana
    nest+V+Der/šana+N+Fem+Sg+Nom: nešana
    lauzt+V+Der/šana+N+Fem+Sg+Nom: laušana
    zināt+V+Neg+Der/šana+N+Fem+Sg+Nom: nezināšana
    mācīties+V+Der/šana+N+Fem+Sg+Acc: mācīšanos
    lasīt+V+Der/tājs+N+Fem+Sg+Dat: lasītājai
    pirkt+V+Der/ējs+N+Msc+Sg+Nom: pircējs
    krāsot+V+Der/ums+N+Msc+Sg+Nom: krāsojums

  The participle in -dams:
    ēst+V+Ger+Msc+Sg: [ēzdams, ~ēsdams]
    mest+V+Ger+Fem+Sg: [mezdama, ~mesdama]
    spiesties+V+Ger+Msc+Sg: [spiezdamies, ~spiesdamies]
    nest+V+Ger+Msc+Sg: [nesdams, ~nezdams]
    lauzt+V+Ger+Msc+Pl: lauzdami

  The definite feminine past participle:
    būt+V+PrfPrc+Act+Fem+Sg+Nom+Def: [bijusī, bijušā]
    nākt+V+PrfPrc+Act+Fem+Sg+Nom+Def: [nākusī, nākušā]

  Verbs of two conjugations:
    sēdēt+V+Ind+Prs+P3: [sēž, sēd]
    pelnīt+V+Ind+Prs+P3: [pelna, pelnī]
    rūpēt+V+Ind+Prs+P3: rūp
    rūpēties+V+Ind+Prs+P3: [rūpējas, ~rūpas]
