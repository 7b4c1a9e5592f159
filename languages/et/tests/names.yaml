# The stems of names, which their spelling does not predict.

Tests:
  The stem vowel:
    Erik+N+Prop+Sg+All: [Erikule, Erikile]
    Ott+N+Prop+Sg+All: Otile
    Ott+N+Prop+Sg+Com: [Otiga, "~Otuga"]
    Hans+N+Prop+Sg+All: [Hansule, Hansile]
    Ain+N+Prop+Sg+Gen: [Aini, "~Ainu"]
    Pärtel+N+Prop+Sg+Gen: Pärtli
    Boeing+N+Prop+Sg+Gen: [Boeingu, "~Boeingi"]
  FRANK:
    Frank+N+Prop+Sg+Gen: [Franki, Frangi]
    York+N+Prop+Sg+Ine: [Yorgis, Yorkis]
  WASHINGTON:
    Washington+N+Prop+Sg+Par: Washingtoni
    Washington+N+Prop+Sg+Par+Use/Rare: Washingtonit
  The words of a longer name:
    New+N+Prop: New
    Angeles+N+Prop+Sg+Ine: Angeleses
  A compound name declines as its last part:
    Raikküla+N+Prop+Sg+Par: [Raikküla, "~Raikkülat"]
    Raikküla+N+Prop+Sg+Ill: Raikkülla
    Emajõgi+N+Prop+Sg+Gen: Emajõe
  EESTI:
    hiina+A+Sg+Gen#keelne+A+Sg+Par: hiinakeelset
    hiina+A+Sg+Gen#kott+N+Sg+Nom: ["~hiinakott"]
