# Noun paradigms, model-written. A form after ~ must not be generated.
Tests:
  D1 - galds:
    galds+N+Msc+Sg+Nom: galds
    galds+N+Msc+Sg+Gen: galda
    galds+N+Msc+Sg+Dat: galdam
    galds+N+Msc+Sg+Acc: galdu
    galds+N+Msc+Sg+Loc: galdā
    galds+N+Msc+Pl+Nom: galdi
    galds+N+Msc+Pl+Gen: galdu
    galds+N+Msc+Pl+Dat: galdiem
    galds+N+Msc+Pl+Acc: galdus
    galds+N+Msc+Pl+Loc: galdos

  D2 - vējš:
    vējš+N+Msc+Sg+Nom: [vējš, ~vējs]
    vējš+N+Msc+Sg+Gen: vēja
    ceļš+N+Msc+Sg+Dat: ceļam
    ceļš+N+Msc+Pl+Loc: ceļos

  D3 - gulbis:
    gulbis+N+Msc+Sg+Nom: gulbis
    gulbis+N+Msc+Sg+Gen: [gulbja, ~gulba]
    gulbis+N+Msc+Sg+Dat: gulbim
    gulbis+N+Msc+Sg+Acc: gulbi
    gulbis+N+Msc+Sg+Loc: gulbī
    gulbis+N+Msc+Sg+Voc: gulbi
    gulbis+N+Msc+Pl+Nom: gulbji
    gulbis+N+Msc+Pl+Gen: gulbju
    gulbis+N+Msc+Pl+Dat: gulbjiem
    gulbis+N+Msc+Pl+Acc: gulbjus
    gulbis+N+Msc+Pl+Loc: gulbjos

  D4 - tirgus:
    tirgus+N+Msc+Sg+Gen: tirgus
    tirgus+N+Msc+Sg+Dat: tirgum
    tirgus+N+Msc+Sg+Acc: tirgu
    tirgus+N+Msc+Sg+Loc: tirgū
    tirgus+N+Msc+Pl+Dat: tirgiem

  D5 - māja:
    māja+N+Fem+Sg+Gen: mājas
    māja+N+Fem+Sg+Dat: mājai
    māja+N+Fem+Sg+Acc: māju
    māja+N+Fem+Sg+Loc: mājā
    māja+N+Fem+Pl+Gen: māju
    māja+N+Fem+Pl+Dat: mājām
    māja+N+Fem+Pl+Loc: mājās

  D6 - zvaigzne:
    zvaigzne+N+Fem+Sg+Gen: zvaigznes
    zvaigzne+N+Fem+Sg+Dat: zvaigznei
    zvaigzne+N+Fem+Sg+Acc: zvaigzni
    zvaigzne+N+Fem+Sg+Loc: zvaigznē
    zvaigzne+N+Fem+Pl+Gen: [zvaigžņu, ~zvaigzņu, ~zvaigznu]
    zvaigzne+N+Fem+Pl+Dat: zvaigznēm
    zvaigzne+N+Fem+Pl+Loc: zvaigznēs

  D7 - sirds:
    sirds+N+Fem+Sg+Gen: sirds
    sirds+N+Fem+Sg+Dat: sirdij
    sirds+N+Fem+Sg+Acc: sirdi
    sirds+N+Fem+Sg+Loc: sirdī
    sirds+N+Fem+Pl+Nom: sirdis
    sirds+N+Fem+Pl+Gen: siržu
    sirds+N+Fem+Pl+Dat: sirdīm
    sirds+N+Fem+Pl+Loc: sirdīs

  D8 - kino:
    kino+N+Msc+Sg+Nom: kino
    kino+N+Msc+Pl+Dat: kino

  J-insertion:
    kurmis+N+Msc+Sg+Gen: kurmja
    krupis+N+Msc+Sg+Gen: krupja
    zivs+N+Fem+Pl+Gen: zivju
    upe+N+Fem+Pl+Gen: upju

  Single palatalisation:
    lācis+N+Msc+Sg+Gen: lāča
    celis+N+Msc+Sg+Gen: ceļa
    taurenis+N+Msc+Sg+Gen: taureņa
    trusis+N+Msc+Sg+Gen: truša
    zalktis+N+Msc+Sg+Gen: zalkša
    briedis+N+Msc+Sg+Gen: brieža
    āzis+N+Msc+Sg+Gen: āža
    dadzis+N+Msc+Sg+Gen: dadža
    kaķis+N+Msc+Sg+Gen: kaķa

  Double palatalisation:
    lelle+N+Fem+Pl+Gen: leļļu
    alnis+N+Msc+Sg+Gen: aļņa
    pinne+N+Fem+Pl+Gen: piņņu
    kauslis+N+Msc+Sg+Gen: kaušļa
    krāsns+N+Fem+Pl+Gen: krāšņu
    zizlis+N+Msc+Sg+Gen: zižļa
    pāksts+N+Fem+Pl+Gen: pākšu

  No palatalisation:
    viesis+N+Msc+Sg+Gen: [viesa, ~vieša]
    tētis+N+Msc+Sg+Gen: tēta
    mute+N+Fem+Pl+Gen: mutu
    aste+N+Fem+Pl+Gen: astu
    acs+N+Fem+Pl+Gen: [acu, ~aču]
    valsts+N+Fem+Pl+Gen: valstu
    Guntis+N+Prop+Msc+Sg+Gen: Gunta

  Exceptions:
    akmens+N+Msc+Sg+Gen: akmens
    akmens+N+Msc+Sg+Dat: akmenim
    akmens+N+Msc+Pl+Nom: akmeņi
    mēness+N+Msc+Sg+Loc: mēnesī
    suns+N+Msc+Sg+Nom: suns
    suns+N+Msc+Sg+Gen: suņa
    puika+N+Msc+Sg+Dat: puikam
    pļāpa+N+Msc+Sg+Dat: pļāpam
    pļāpa+N+Fem+Sg+Dat: pļāpai
    bende+N+Msc+Sg+Dat: bendem
    tikšanās+N+Fem+Sg+Acc: tikšanos
    tikšanās+N+Fem+Sg+Dat: []
    skolotājs+N+Msc+Sg+Voc: [skolotāj, skolotājs]
    tēvs+N+Msc+Sg+Voc: [tēv, tēvs]

  Plural only:
    svētki+N+Msc+Pl+Loc: svētkos
    svētki+N+Msc+Sg+Nom: []
    ļaudis+N+Msc+Pl+Gen: ļaužu
    durvis+N+Fem+Pl+Gen: durvju
    bikses+N+Fem+Pl+Gen: bikšu
    brokastis+N+Fem+Pl+Gen: brokastu
    Cēsis+N+Prop+Fem+Pl+Gen: Cēsu

  Word formation:
    draugs+N+Msc+Der/Dimin+N+Msc+Sg+Nom: [draudziņš, ~draugiņš]
    roka+N+Fem+Der/Dimin+N+Fem+Sg+Nom: rociņa
    brālis+N+Msc+Der/Dimin+N+Msc+Sg+Gen: brālīša
    upe+N+Fem+Der/Dimin+N+Fem+Sg+Loc: upītē
    pamat+Cmp#problēma+N+Fem+Sg+Nom: pamatproblēma
