// PDDL+ domains and problems.
//
// Every decision takes one token, so the generated parser is plain switches and never simulates its automaton.
// Two things make that possible: the opening bracket is factored out of each form, and ContextualLexer turns
// a keyword that is used as a name into a NAME.
//
// A file is a header, sections and a closing bracket. The reader asks for one section at a time, so that the
// parse tree of a large grounded domain is never held whole.
grammar Pddl;

options { caseInsensitive = true; }

domainHeader  : '(' 'define' '(' 'domain' name ')' ;
problemHeader : '(' 'define' '(' 'problem' name ')' ;

domainSection : '(' domainPart ')' ;
domainPart
    : ':requirements' requirement*                                                                   # requirements
    | ':types' typedList                                                                             # types
    | ':constants' typedList                                                                         # constants
    | ':predicates' signature*                                                                       # predicates
    | ':functions' (signature | NAME | '-' type)*                                                    # functions
    | (':action' | ':event' | ':process' | ':durative-action' | ':constraint') name field*           # operator
    | ':constraints' condition*                                                                      # constraints
    | ':derived' signature condition                                                                 # derived
    ;

field
    : ':parameters' '(' typedList ')'
    | (':precondition' | ':condition' | ':duration') condition
    | ':effect' effect
    ;

problemSection : '(' problemPart ')' ;
problemPart
    : ':domain' name                # domainName
    | ':requirements' requirement*  # problemRequirements
    | ':objects' typedList          # objects
    | ':init' initial*              # init
    | ':goal' condition             # goal
    | ':metric' NAME expression     # metric
    | ':constraints' condition*     # problemConstraints
    ;

initial : '(' initialForm ')' ;
initialForm
    : atom                   # fact
    | 'not' '(' atom ')'     # falseFact
    | '=' fluent expression  # value
    | 'at' NUMBER initial    # timedInitial
    ;

requirement : KEY | ':constraints' ;
signature   : '(' NAME typedList ')' ;
typedList   : (term | '-' type)* ;
type        : NAME | '(' 'either' NAME+ ')' ;

condition : '(' conditionForm? ')' ;
conditionForm
    : atom                                                     # atomCondition
    | ('and' | 'or') condition*                                # junction
    | 'not' condition                                          # negation
    | 'imply' condition condition                              # implication
    | ('forall' | 'exists') '(' typedList ')' condition        # quantified
    | ('<' | '<=' | '=' | '>=' | '>') expression expression    # comparison
    | moment condition                                         # timedCondition
    | 'always' condition                                       # invariant
    ;

effect : '(' effectForm? ')' ;
effectForm
    : atom                                                                                 # addition
    | 'not' '(' atom ')'                                                                   # deletion
    | 'and' effect*                                                                        # allEffects
    | 'when' condition effect                                                              # conditional
    | 'forall' '(' typedList ')' effect                                                    # universal
    | ('assign' | 'increase' | 'decrease' | 'scale-up' | 'scale-down') fluent expression   # update
    | moment effect                                                                        # timedEffect
    ;

moment : 'at' ('start' | 'end') | 'over' 'all' ;

// Objects are expressions here, because only the declarations tell what (= a b) compares.
expression : NUMBER | NAME | VARIABLE | '#t' | '(' (atom | arithmetic expression+ | '#t') ')' ;
arithmetic : '+' | '-' | '*' | '/' | '^' | 'abs' | 'sin' | 'cos' | 'tan' | 'asin' | 'acos' | 'atan' | 'atan2' ;
fluent     : NAME | '(' atom ')' ;
atom       : NAME term* ;
term       : NAME | VARIABLE | NUMBER ;
name       : NAME | NUMBER ;

OPEN : '(' ;    CLOSE : ')' ;    STEP : '#t' ;
PLUS : '+' ;    DASH : '-' ;     TIMES : '*' ;    DIVIDE : '/' ;      POWER : '^' ;
LESS : '<' ;    AT_MOST : '<=' ; EQUAL : '=' ;    AT_LEAST : '>=' ;   GREATER : '>' ;

// ContextualLexer relies on the order of the next three groups: sections, fields, words.
REQUIREMENTS : ':requirements' ;   TYPES : ':types' ;           CONSTANTS : ':constants' ;
PREDICATES : ':predicates' ;       FUNCTIONS : ':functions' ;   CONSTRAINTS : ':constraints' ;
ACTION : ':action' ;               EVENT : ':event' ;           PROCESS : ':process' ;
DURATIVE : ':durative-action' ;    CONSTRAINT : ':constraint' ; DERIVED : ':derived' ;
FOR_DOMAIN : ':domain' ;           OBJECTS : ':objects' ;       INIT : ':init' ;
GOAL : ':goal' ;                   METRIC : ':metric' ;

PARAMETERS : ':parameters' ;       PRECONDITION : ':precondition' ;   CONDITION : ':condition' ;
DURATION : ':duration' ;           EFFECT : ':effect' ;

DEFINE : 'define' ;   DOMAIN : 'domain' ;       PROBLEM : 'problem' ;     EITHER : 'either' ;
AND : 'and' ;         OR : 'or' ;               NOT : 'not' ;             IMPLY : 'imply' ;
FORALL : 'forall' ;   EXISTS : 'exists' ;       WHEN : 'when' ;           ALWAYS : 'always' ;
AT : 'at' ;           START : 'start' ;         END : 'end' ;             OVER : 'over' ;           ALL : 'all' ;
ASSIGN : 'assign' ;   INCREASE : 'increase' ;   DECREASE : 'decrease' ;   SCALE_UP : 'scale-up' ;
SCALE_DOWN : 'scale-down' ;
ABS : 'abs' ;         SIN : 'sin' ;             COS : 'cos' ;             TAN : 'tan' ;
ASIN : 'asin' ;       ACOS : 'acos' ;           ATAN : 'atan' ;           ATAN2 : 'atan2' ;

NUMBER   : '-'? ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ('e' [+\-]? [0-9]+)? ;
NAME     : WORD ;
VARIABLE : '?' [ \t]* WORD ;
KEY      : ':' WORD ;
BLANK    : ([ \t\n\f\u001A\u00A0\u200B\uFEFF]+ | ';' ~[\n]*) -> skip ;
STRAY    : . ;

fragment WORD options { caseInsensitive = false; }
    : [a-zA-Z0-9_\u00C0-\u1FFF\u3040-\uD7FF] [a-zA-Z0-9_\u00C0-\u1FFF\u3040-\uD7FF.\-]* ;
