package motiondeblur;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports point down only, and each library stays in the layers that it is for. */
class LayersTest {

  private static final JavaClasses PRODUCT = new ClassFileImporter()
      .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("motiondeblur");

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "numeric, , org.jtransforms pl.edu.icm.jlargearrays",
    "scene, numeric, ",
    "solver, scene numeric, ",
    "restore, scene numeric, ",
    "search, restore solver scene numeric, ",
    "api, search restore solver scene numeric, net.imglib2",
    "imagej, api, net.imglib2 ij javax.imageio",
    "format, imagej api, net.imglib2 ij com.twelvemonkeys org.apache.commons.csv javax org.w3c org.xml",
    "batch, format imagej api, net.imglib2 ij org.apache.commons.csv",
    "ui, imagej api, net.imglib2 ij org.scijava javax",
    "cli, batch imagej api, net.imglib2 picocli",
    "plugin, ui batch format imagej api, net.imglib2 ij org.scijava"})
  void layerUsesOnly(String layer, String lowerLayers, String libraries) {
    String[] allowed = Stream.concat(Stream.concat(Stream.of(layer), words(lowerLayers)).map(p -> "motiondeblur." + p),
        Stream.concat(Stream.of("java"), words(libraries))).map(p -> p + "..").toArray(String[]::new);
    classes().that().resideInAPackage("motiondeblur." + layer + "..").should().onlyDependOnClassesThat()
        .resideInAnyPackage(allowed).check(PRODUCT);
  }

  @Test
  void everyPackageIsALayer() {
    Set<String> packages = PRODUCT.stream().map(type -> type.getPackageName().split("\\.")[1])
        .collect(Collectors.toCollection(TreeSet::new));
    assertEquals("[api, batch, cli, format, imagej, numeric, plugin, restore, scene, search, solver, ui]",
        packages.toString());
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("motiondeblur.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  private static Stream<String> words(String text) {
    return text == null ? Stream.empty() : Arrays.stream(text.split(" "));
  }
}
