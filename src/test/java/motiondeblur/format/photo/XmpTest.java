package motiondeblur.format.photo;

import static motiondeblur.format.TestFiles.assertContains;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import motiondeblur.format.image.Orientation;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class XmpTest {

  private static final String PACKET = "<?xpacket begin='\ufeff'?><x:xmpmeta xmlns:x='adobe:ns:meta/'>"
      + "<Description xmlns:t='http://ns.adobe.com/tiff/1.0/' xmlns:xap='http://ns.adobe.com/xap/1.0/'"
      + " xmlns:g='http://ns.google.com/photos/1.0/camera/' t:Orientation='6' t:ImageWidth='stale' xap:Rating='5'"
      + " g:MotionPhoto='stale'><xap:Thumbnails><li>stale</li></xap:Thumbnails><xap:Label>Zo\u00eb &amp; \u6771"
      + "</xap:Label></Description></x:xmpmeta>   <?xpacket end='w'?>\0";

  @Test
  void dropsWhatIsStaleWhateverItsPrefixAndKeepsTheRest() {
    String turned = edited(PACKET, Orientation.RIGHT_TOP).get();
    assertContains(turned, "xap:Rating=\"5\"");
    assertContains(turned, "Zo\u00eb &amp; \u6771");
    assertFalse(turned.contains("stale") || turned.contains("Orientation"));
    assertContains(edited(PACKET, Orientation.TOP_LEFT).get(), "Orientation=\"6\"");
  }

  @Test
  void refusesADoctype() {
    assertFalse(edited("<!DOCTYPE a [<!ENTITY e 'text'>]><a>&e;</a>", Orientation.TOP_LEFT).isPresent());
  }

  @Property(seed = "1", tries = 300)
  void aDamagedPacketIsDroppedOrComesOutWellFormed(@ForAll @IntRange(max = 390) int at, @ForAll byte value) {
    byte[] packet = PACKET.getBytes(StandardCharsets.UTF_8);
    packet[at % packet.length] = value;
    Xmp.forRestored(packet, Orientation.RIGHT_TOP)
        .ifPresent(once -> assertTrue(Xmp.forRestored(once, Orientation.TOP_LEFT).isPresent()));
  }

  private static Optional<String> edited(String packet, Orientation stored) {
    return Xmp.forRestored(packet.getBytes(StandardCharsets.UTF_8), stored)
        .map(bytes -> new String(bytes, StandardCharsets.UTF_8));
  }
}
