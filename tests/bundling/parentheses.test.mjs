import { testSpelling } from "./support/spelling.mjs";

testSpelling({
  "parentheses that precedence needs stay": [
    "return[(a+b)*c,a-(b-c),a+(b+c),(a**b)**c,(-a)**b,-(a**b),-(1/2),(a?b:c)?d:g,(a=b)||c,(a,b)]",
    "return[(a||b)??c,a??(b&&c),(a??b)||c,(()=>a)(),(()=>a)?b:c]",
    "return function*(){(yield a)+b}",
    "return class extends(a||b){}",
    "for(a of(b,c));",
  ],
  "parentheses that end a chain or a constructor stay": [
    "return[(a?.b).c,(a?.b)(),new(a()),new(a().b.c),new(a?.b),new(a()`b`)]",
  ],
  "parentheses before a template stay": [
    "return[(a++)`x`,(a,b)`x`,(a?.b)`x`,(!a)`x`,(a+b)`x`,(()=>a)`x`]",
    "(function(){})`x`",
    "(class{})`x`",
  ],
  "a statement does not start like a declaration or a block": [
    "(function(){})()",
    "({}).a=b",
    "({a}=b)",
    "(class{}).a++",
    "(let)[0]=a",
    "for((async)of a);",
    "return()=>({}).a",
    ["if (function () {}) a();", "(function(){})&&a()"],
  ],
  "in does not end the head of a loop": ["for(a=(b in c);;);", "for(a=()=>(b in c);;);"],
  "the parentheses that keep a function from being named stay": ["(a)=function(){}"],
  "other parentheses go": [
    ["return ((a * b) + (c)) || (d || (g.h)())", "return a*b+c||d||g.h()"],
    ["return (a, b)", "return a,b"],
  ],
});
