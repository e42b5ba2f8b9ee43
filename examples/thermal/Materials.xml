<?xml version="1.0"?>
<materials>
  <material name="G4_AIR">
    <propertiestable>
      <propertyvector name="RINDEX" energyunit="eV">
        <ve energy="1.5" value="1.0003"/>
        <ve energy="1.6" value="1.0003"/>
      </propertyvector>
    </propertiestable>
  </material>
  <material name="G4_TISSUE_SOFT_ICRP">
    <propertiestable>
      <propertyvector name="RINDEX" energyunit="eV">
        <ve energy="1.5" value="1.4"/>
        <ve energy="1.6" value="1.4"/>
      </propertyvector>
      <propertyvector name="ABSLENGTH" unit="mm" energyunit="eV">
        <ve energy="1.5" value="50"/>
        <ve energy="1.6" value="50"/>
      </propertyvector>
      <propertyvector name="MIEHG" unit="mm" energyunit="eV">
        <ve energy="1.5" value="0.1"/>
        <ve energy="1.6" value="0.1"/>
      </propertyvector>
      <property name="MIEHG_FORWARD" value="0.9"/>
      <property name="MIEHG_BACKWARD" value="0"/>
      <property name="MIEHG_FORWARD_RATIO" value="1"/>
    </propertiestable>
  </material>
  <!-- The tumour: the same, with nanorods that absorb 25 times as much as the tissue. -->
  <material name="G4_MUSCLE_SKELETAL_ICRP">
    <propertiestable>
      <propertyvector name="RINDEX" energyunit="eV">
        <ve energy="1.5" value="1.4"/>
        <ve energy="1.6" value="1.4"/>
      </propertyvector>
      <propertyvector name="ABSLENGTH" unit="mm" energyunit="eV">
        <ve energy="1.5" value="50"/>
        <ve energy="1.6" value="50"/>
      </propertyvector>
      <propertyvector name="MIEHG" unit="mm" energyunit="eV">
        <ve energy="1.5" value="0.1"/>
        <ve energy="1.6" value="0.1"/>
      </propertyvector>
      <property name="MIEHG_FORWARD" value="0.9"/>
      <property name="MIEHG_BACKWARD" value="0"/>
      <property name="MIEHG_FORWARD_RATIO" value="1"/>
      <propertyvector name="NANOABSLENGTH" unit="mm" energyunit="eV">
        <ve energy="1.5" value="2"/>
        <ve energy="1.6" value="2"/>
      </propertyvector>
    </propertiestable>
  </material>
</materials>
