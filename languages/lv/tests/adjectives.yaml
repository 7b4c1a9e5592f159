# Adjectives, adverbs, pronouns and numerals, model-written.
Tests:
  Indefinite and definite - labs:
    labs+A+Msc+Sg+Nom+Indef: labs
    labs+A+Fem+Sg+Dat+Indef: labai
    labs+A+Msc+Sg+Nom+Def: labais
    labs+A+Msc+Sg+Gen+Def: labā
    labs+A+Msc+Sg+Dat+Def: labajam
    labs+A+Msc+Pl+Nom+Def: labie
    labs+A+Fem+Pl+Loc+Def: labajās
    zaļš+A+Msc+Sg+Nom+Indef: zaļš
    galvenais+A+Msc+Sg+Nom+Indef: []
    pēdējais+A+Msc+Sg+Dat+Def: [pēdējam, pēdējajam]
    rozā+A: rozā

  Comparison:
    labs+A+Comp+Msc+Sg+Nom+Indef: labāks
    labs+A+Comp+Fem+Sg+Nom+Def: labākā
    labs+A+Superl+Msc+Sg+Nom+Def: [vislabākais, ~labākais]
    labs+A+Superl+Msc+Sg+Nom+Indef: []
    ērts+A+Superl+Fem+Sg+Nom+Def+Neg: visneērtākā

  Adverbs and nouns:
    skaists+A+Der/i+Adv: skaisti
    skaists+A+Der/i+Adv+Superl: visskaistāk
    skaists+A+Der/ums+N+Msc+Sg+Nom: skaistums
    tālu+Adv+Comp: tālāk
    drīz+Adv+Superl: visdrīzāk
    bieži+Adv+Neg: nebieži

  Pronouns:
    es+Pron+Sg+Dat: man
    jūs+Pron+Pl+Loc: jūsos
    viņš+Pron+Fem+Pl+Dat: viņām
    tas+Pron+Msc+Sg+Loc: [tajā, tai, tanī]
    šis+Pron+Msc+Sg+Dat: šim
    šis+Pron+Fem+Pl+Dat: [šīm, šām]
    pats+Pron+Fem+Sg+Nom: [pati, ~paša]
    pats+Pron+Msc+Sg+Gen: paša
    nekas+Pron+Acc: neko

  Numerals:
    divi+Num+Fem+Pl+Dat: divām
    trīs+Num+Pl+Dat: trim
    trīs+Num+Msc+Pl+Loc: trijos
    divdesmit+Num: divdesmit
    trešais+Num+Ord+Fem+Sg+Loc+Def: trešajā
