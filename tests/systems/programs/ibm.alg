'BEGIN' 'COMMENT' PRIMES BY THE SIEVE, FOUR TO A LINE.,                 SIEV0010
  'BOOLEAN' 'ARRAY' STRUCK(/2..50/)., 'INTEGER' I, K, COUNT.,           SIEV0020
  SYSACT(1,6,52)., SYSACT(1,8,60)., SYSACT(1,12,1).,                    SIEV0030
  OUTSTRING(1,'('PRIMES UP TO 50')')., SYSACT(1,14,2).,                 SIEV0040
  'FOR' I.=2 'STEP' 1 'UNTIL' 50 'DO'                                   SIEV0050
  'IF' 'NOT' STRUCK(/I/) 'THEN'                                         SIEV0060
  'BEGIN' OUTINTEGER(1,I)., COUNT.=COUNT+1.,                            SIEV0070
    'FOR' K.=I 'POWER' 2 'STEP' I 'UNTIL' 50 'DO' STRUCK(/K/).='TRUE'   SIEV0080
  'END'.,                                                               SIEV0090
  SYSACT(1,14,1).,                                                      SIEV0100
  OUTSTRING(1,'('SHARE')')., SYSACT(1,2,10).,                           SIEV0110
  OUTREAL(1,COUNT*2'-2).,                                               SIEV0120
  OUTSYMBOL(1,'('EO')',1+COUNT-COUNT'/'2*2)., OUTSYMBOL(1,'('')',0).,   SIEV0130
  OUTBOOLEAN(1,COUNT 'NOTLESS' 15)., SYSACT(1,14,1)                     SIEV0140
'END'                                                                   SIEV0150
