% Route graphs in the facts of RSP: a single line from west to east, with a passing loop.
% The express may take the main line alone. The goods train pays 2 for the loop.
#const horizon = 60.

train(express).
start(express,w). end(express,e).
edge(express,w,a). edge(express,a,b). edge(express,b,e).
e(express,w,2). l(express,e,horizon).
potlate(express,e,12,10). potlate(express,e,15,10).

train(goods).
start(goods,w). end(goods,e).
edge(goods,w,a). edge(goods,a,b). edge(goods,a,loop). edge(goods,loop,b). edge(goods,b,e).
e(goods,w,0). l(goods,w,0). l(goods,e,horizon).
w(goods,(a,b),6). w(goods,(a,loop),6). w(goods,(b,e),2).
penalty(goods,(a,loop),2).
potlate(goods,e,20,1).

m((w,a),2). m((a,b),4). m((a,loop),2). m((loop,b),2). m((b,e),2).
resource(west,(w,a)). resource(main,(a,b)). resource(east,(b,e)).
resource(siding,(a,loop)). resource(siding,(loop,b)).
b(west,1). b(main,1). b(siding,1). b(east,1).
