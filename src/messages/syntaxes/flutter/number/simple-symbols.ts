/** The symbols that Dart gives currencies in every locale. Many are not CLDR's. */
const SYMBOLS = `
  AED,MAD=dh AFN=Af. ALL=Lek AMD=Dram ANG=ƒ AOA=Kz
  ARS,AUD,BBD,BMD,BND,BSD,BZD,CAD,CLP,COP,CUC,CUP,CVE,DOP,FJD,GYD,HKD,JMD,KYD,LRD,MXN,NAD,NZD,SBD,SGD,SRD,TTD,USD,UYU,XCD=$
  AWG=Afl. AZN=man. BAM=KM BDT=৳ BGN=lev BHD,DZD,IQD,JOD,KWD,LYD,MKD,RSD,TND=din BIF=FBu
  BOB,VEF=Bs BRL=R$ BTN=Nu. BWP=P CDF=FrCD CLF=UF CNY,JPY=¥ CRC=₡ CZK=Kč DJF=Fdj
  DKK,ISK,NOK,SEK=kr EGP=E£ ERN=Nfk ETB=Birr EUR=€ FKP,GBP,GIP,SHP,SYP=£ GEL=₾ GHS=GH₵ GNF=FG
  GTQ=Q HNL=L HRK=kn HUF=Ft IDR=Rp ILS=₪ INR=₹ IRR,OMR,YER=Rial KES=Ksh KHR=Riel KMF=CF
  KPW,KRW=₩ KZT=₸ LAK=₭ LBP=L£ LKR,MUR,NPR,PKR=Rs LTL=Lt LVL=Ls MGA=Ar MMK=K MNT=₮ MVR=Rf
  MYR=RM MZN=MTn NGN=₦ NIO=C$ NLG=NAf PAB=B/. PEN=S/ PHP=₱ PLN=zł PYG=Gs QAR,SAR=Riyal RUB=₽
  RWF=RF STD=Db THB=฿ TJS=Som TOP=T$ TRY=₺ TWD=NT$ TZS=TSh UAH=₴ UZS=soʼm VND=₫ XAF=FCFA
  XOF=CFA XPF=FCFP ZAR=R ZMK=ZWK ZMW=ZK
`;

export function simpleSymbolOf(name: string): string {
  return listedFor(name, SYMBOLS) ?? name;
}

/** Looks a key up in a list of `key,key=value`. */
export function listedFor(key: string, list: string): string | undefined {
  const rows = list.split(/\s+/).map((row) => row.split("="));
  return rows.find(([keys]) => keys.split(",").includes(key))?.[1];
}
