<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Cuspoid" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Cuspoid"/>
      <property name="aboutText" value="Cuspoid&#10;&#10;Bifurcation studies of variational PDEs."/>
      <property name="aboutImage" value="icons/window-128.png"/>
      <property name="windowImages" value="icons/window-16.png,icons/window-32.png,icons/window-48.png,icons/window-128.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.intro">
    <intro id="org.cuspoid.ui.welcome" class="org.cuspoid.ui.internal.welcome.Welcome" icon="icons/cuspoid.svg" label="Welcome"/>
    <introProductBinding introId="org.cuspoid.ui.welcome" productId="org.cuspoid.ui.product"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.cuspoid.ui.perspective" name="Cuspoid" icon="icons/cuspoid.svg" class="org.cuspoid.ui.internal.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.cuspoid.ui.perspective" editorOnboardingImage="icons/logo.svg"
        editorOnboardingText="Open a study, or begin one with File &gt; New.">
      
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoLastEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoNextEditPosition"/>
      
      <hiddenToolBarItem id="org.eclipse.ui.window.pinEditor"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.cuspoid.ui" name="Cuspoid"/>
    <view id="org.cuspoid.ui.view.diagram" name="Diagram" icon="icons/diagram.svg" category="org.cuspoid.ui"
        class="org.cuspoid.ui.internal.view.DiagramView"/>
    <view id="org.cuspoid.ui.view.space" name="Parameter Space" icon="icons/space.svg" category="org.cuspoid.ui"
        class="org.cuspoid.ui.internal.view.SpaceView"/>
    <view id="org.cuspoid.ui.view.slice" name="Slice" icon="icons/step-slice.svg" category="org.cuspoid.ui"
        class="org.cuspoid.ui.internal.view.SliceView"/>
    <view id="org.cuspoid.ui.view.sweep" name="Sweep" icon="icons/step-sweep.svg" category="org.cuspoid.ui"
        class="org.cuspoid.ui.internal.view.SweepView"/>
    <view id="org.cuspoid.ui.view.solution" name="Solution" icon="icons/solution.svg" category="org.cuspoid.ui"
        class="org.cuspoid.ui.internal.view.SolutionView"/>
    <view id="org.cuspoid.ui.view.tests" name="Test Functions" icon="icons/tests.svg" category="org.cuspoid.ui"
        class="org.cuspoid.ui.internal.view.TestsView"/>
    <view id="org.cuspoid.ui.view.convergence" name="Convergence" icon="icons/convergence.svg" category="org.cuspoid.ui"
        class="org.cuspoid.ui.internal.view.ConvergenceView"/>
    <view id="org.cuspoid.ui.view.points" name="Points" icon="icons/points.svg" category="org.cuspoid.ui"
        class="org.cuspoid.ui.internal.view.PointsView"/>
    <view id="org.cuspoid.ui.view.details" name="Selected Point" icon="icons/details.svg" category="org.cuspoid.ui"
        class="org.cuspoid.ui.internal.view.DetailsView"/>
    <view id="org.cuspoid.ui.view.steps" name="Steps" icon="icons/steps.svg" category="org.cuspoid.ui"
        class="org.cuspoid.ui.internal.view.StepsView"/>
    <view id="org.cuspoid.ui.view.equations" name="Equations" icon="icons/equations.svg" category="org.cuspoid.ui"
        class="org.cuspoid.ui.internal.view.EquationsView"/>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.cuspoid.ui.study" name="Cuspoid study" base-type="org.eclipse.core.runtime.xml" file-extensions="study"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.cuspoid.ui.editor" name="Study Editor" icon="icons/study.svg" extensions="study" default="true"
        class="org.cuspoid.ui.internal.editor.StudyEditor" contributorClass="org.cuspoid.ui.internal.editor.StudyActions">
      <contentTypeBinding contentTypeId="org.cuspoid.ui.study"/>
    </editor>
  </extension>
  <extension id="problem" name="Study Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
    <attribute name="column"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.cuspoid.ui" name="Cuspoid"/>
    <wizard id="org.cuspoid.ui.wizard.project" name="Study Project" icon="icons/new-project.svg" category="org.cuspoid.ui" project="true"
        class="org.cuspoid.ui.internal.welcome.NewProjectWizard">
      <description>A project with a first study.</description>
    </wizard>
    <wizard id="org.cuspoid.ui.wizard.study" name="Study" icon="icons/new-study.svg" category="org.cuspoid.ui"
        class="org.cuspoid.ui.internal.welcome.NewStudyWizard">
      <description>A problem and the steps that are run on it.</description>
    </wizard>
    <wizard id="org.cuspoid.ui.wizard.examples" name="Cuspoid Examples" icon="icons/example.svg" category="org.cuspoid.ui"
        class="org.cuspoid.ui.internal.welcome.ExamplesWizard">
      <description>Copies the examples into a project.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <commonWizard type="new" wizardId="org.cuspoid.ui.wizard.project" menuGroupId="cuspoid"><enablement/></commonWizard>
    <commonWizard type="new" wizardId="org.cuspoid.ui.wizard.study" menuGroupId="cuspoid"><enablement/></commonWizard>
    <commonWizard type="new" wizardId="org.cuspoid.ui.wizard.examples" menuGroupId="cuspoid"><enablement/></commonWizard>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.cuspoid.ui" name="Study"/>
    <command id="org.cuspoid.ui.run" name="Run" categoryId="org.cuspoid.ui" description="Run the steps of the study that have changed"
        defaultHandler="org.cuspoid.ui.internal.run.RunHandler$Run"/>
    <command id="org.cuspoid.ui.resume" name="Resume" categoryId="org.cuspoid.ui" description="Go on with the run that was stopped"
        defaultHandler="org.cuspoid.ui.internal.run.RunHandler$Resume"/>
    <command id="org.cuspoid.ui.stop" name="Stop" categoryId="org.cuspoid.ui" description="Stop the run and keep what it has found"
        defaultHandler="org.cuspoid.ui.internal.run.RunHandler$Stop"/>
    <command id="org.cuspoid.ui.report" name="Open Report" categoryId="org.cuspoid.ui" description="Open the report of the study in the browser"
        defaultHandler="org.cuspoid.ui.internal.run.RunHandler$Report"/>
    <command id="org.cuspoid.ui.export" name="Export Results" categoryId="org.cuspoid.ui" description="Write the results for other programs"
        defaultHandler="org.cuspoid.ui.internal.run.RunHandler$Export">
      <commandParameter id="format" name="Format" optional="false"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.cuspoid.ui.run" sequence="M1+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.cuspoid.ui.stop" sequence="M1+F2" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.cuspoid.ui.inUse">
      <or>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.cuspoid.ui.perspective"/></with>
        <with variable="activeEditorId"><equals value="org.cuspoid.ui.editor"/></with>
      </or>
    </definition>
    <definition id="org.cuspoid.ui.studySelected">
      <with variable="activeMenuSelection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.extension" value="study"/>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.cuspoid.ui.menu" label="Study" mnemonic="S">
        <visibleWhen><reference definitionId="org.cuspoid.ui.inUse"/></visibleWhen>
        <command commandId="org.cuspoid.ui.run" icon="icons/run.svg"/>
        <command commandId="org.cuspoid.ui.resume" icon="icons/resume.svg"/>
        <command commandId="org.cuspoid.ui.stop" icon="icons/stop.svg"/>
        <command commandId="org.cuspoid.ui.report" icon="icons/report.svg"/>
        <menu label="Export Results" icon="icons/export.svg">
          <command commandId="org.cuspoid.ui.export" label="Points for ParaView (VTU)"><parameter name="format" value="VTU"/></command>
          <command commandId="org.cuspoid.ui.export" label="States for NumPy (.npy)"><parameter name="format" value="NPY"/></command>
          <command commandId="org.cuspoid.ui.export" label="Curves for AUTO (b.*)"><parameter name="format" value="AUTO"/></command>
        </menu>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.cuspoid.ui.toolbar" label="Study">
        <visibleWhen><reference definitionId="org.cuspoid.ui.inUse"/></visibleWhen>
        <command commandId="org.cuspoid.ui.run" icon="icons/run.svg"/>
        <command commandId="org.cuspoid.ui.resume" icon="icons/resume.svg"/>
        <command commandId="org.cuspoid.ui.stop" icon="icons/stop.svg"/>
        <command commandId="org.cuspoid.ui.report" icon="icons/report.svg"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?before=additions">
      <command commandId="org.cuspoid.ui.run" icon="icons/run.svg" label="Run Study">
        <visibleWhen><reference definitionId="org.cuspoid.ui.studySelected"/></visibleWhen>
      </command>
      <command commandId="org.cuspoid.ui.resume" icon="icons/resume.svg" label="Resume Study">
        <visibleWhen><reference definitionId="org.cuspoid.ui.studySelected"/></visibleWhen>
      </command>
      <command commandId="org.cuspoid.ui.stop" icon="icons/stop.svg" label="Stop Study">
        <visibleWhen><reference definitionId="org.cuspoid.ui.studySelected"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.cuspoid.ui" label="Cuspoid"/>
    <colorDefinition id="org.cuspoid.ui.paper" label="Background of charts and formulas" categoryId="org.cuspoid.ui" value="255,255,255"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
</plugin>
