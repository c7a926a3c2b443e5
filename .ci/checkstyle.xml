<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
  "https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="Checker">
  <property name="charset" value="UTF-8" />
  <property name="fileExtensions" value="java" />
  <module name="FileTabCharacter" />
  <module name="NewlineAtEndOfFile" />
  <module name="LineLength">
    <property name="max" value="120" />
  </module>
  <module name="RegexpSingleline">
    <property name="format" value="\s+$" />
    <property name="message" value="Trailing whitespace." />
  </module>

  <module name="TreeWalker">
    <module name="Indentation">
      <property name="basicOffset" value="2" />
      <property name="caseIndent" value="2" />
      <property name="arrayInitIndent" value="2" />
      <property name="lineWrappingIndentation" value="2" />
    </module>
    <module name="NeedBraces" />
    <module name="LeftCurly" />
    <module name="OneStatementPerLine" />
    <module name="WhitespaceAfter" />
    <module name="ModifierOrder" />
    <module name="ArrayTypeStyle" />
    <module name="UpperEll" />

    <module name="AvoidStarImport" />
    <module name="RedundantImport" />
    <module name="UnusedImports" />

    <module name="PackageName" />
    <module name="TypeName" />
    <module name="MethodName" />
    <module name="MemberName" />
    <module name="ParameterName" />
    <module name="LocalVariableName" />
    <module name="ConstantName" />
    <module name="OuterTypeFilename" />
    <module name="OneTopLevelClass" />

    <module name="EmptyStatement" />
    <module name="EmptyCatchBlock" />
    <module name="EqualsHashCode" />
    <module name="FallThrough" />
    <module name="StringLiteralEquality" />
    <module name="SimplifyBooleanExpression" />
    <module name="UnusedLocalVariable" />
  </module>
</module>
