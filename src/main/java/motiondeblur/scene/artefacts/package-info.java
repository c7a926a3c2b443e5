/** <b>Internal.</b> Finds content that did not move, such as padding, text and dust. */
package motiondeblur.scene.artefacts;
