/**
 * The components of ADF Faces that the runtime does not render, with the properties of each.
 *
 * `Table < Iterator` says that `AdfRichTable` extends `AdfUIIterator`. After a property, `!` means secured, `=` gives
 * the default and `#` marks a number that has none. `+style` and `+input` stand for the properties that all visible
 * components, or all inputs, have, and `+container` makes a naming container.
 */
var AdfTestKitTags = `
  ActiveCommandToolbarButton < Command: +style accessKey depressedIcon disabled!=false disabledIcon hoverIcon icon
    iconDelivery=auto partialSubmit=true selected=false text type=default useWindow=false windowEmbedStyle=window
    windowHeight# windowModalityType=modeless windowWidth#
  ActiveImage < Object: +style iconDelivery=auto imageMapType=none longDescURL source
  ActiveOutputText < Output: +style description escape=true noWrap=false value
  BreadCrumbs < Collection: +style value orientation=horizontal
  Calendar < Component: +style +container value! activeDay allDayActivityOrder availableViews dateCustomizer!
    dateVar=dateVar dateVarStatus=dateVarStatus dontPersist hourZoom listCount=14 listType=dayCount persist
    showActivityTypes splitterCollapsed=false splitterPosition=auto startDayOfWeek startHour=8
    timeSlotsPerHour=auto timeZone! toolboxLayout view=month
  Carousel < Iterator: +style auxiliaryOffset=0.45 auxiliaryPopOut=off auxiliaryScale=0.8 contentDelivery=lazy
    controlArea=full currentItemKey disabled!=false displayItems=circular emptyText fetchSize=25 halign=center
    immediate=false orientation=horizontal valign=middle
  CarouselItem < Panel: +style text
  ChooseColor < Choose: +style colorData customColorData customVisible=true defaultColor defaultVisible=true
    lastUsedVisible=true width=7
  ChooseDate < Choose: +style defaultValue disabledDays disabledDaysOfWeek disabledMonths maxValue minValue
  CodeEditor < Input: +input codeFold=disabled columns=85 contentDelivery=immediate dimensionsFrom=auto
    language=text lineNumbers=yes rows=5 toolboxLayout
  Column < Component: +style sortProperty! sortStrength!=Identical align colSpan displayIndex=-1 dontPersist
    filterable=false footerClass frozen=false headerClass headerNoWrap=false headerText helpTopicId minimumWidth
    noWrap=true persist rowHeader selected=false separateRows showRequired=false sortable=false width
  CommandMenuItem < Command: +style accelerator accessKey disabled!=false icon iconDelivery=auto
    partialSubmit=true selected=false selectedText text type useWindow=false windowEmbedStyle=window windowHeight#
    windowModalityType=modeless windowWidth#
  CommandNavigationItem < Command: +style accessKey destination disabled!=false icon iconDelivery=auto
    messageType=none partialSubmit!=false remove=inherit selected=false showRequired=false targetFrame text
    useWindow=false visited=false windowEmbedStyle=window windowHeight# windowModalityType=modeless windowWidth#
  ContextInfo < Object: +style
  ConveyorBelt < Panel: +style landmark=none orientation=horizontal
  Deck < Panel: +style dimensionsFrom=auto displayedChild immediate=false landmark=none
  DecorativeBox < Panel: +style centerLandmark=none dimensionsFrom=parent theme topHeight=50px topLandmark=none
  DynamicDeclarativeComponent < Component: +container
  GoButton < Go: +style accessKey disabled!=false icon iconDelivery=auto targetFrame text
  GoImageLink < Go: +style accessKey depressedIcon disabled!=false disabledIcon hoverIcon icon iconDelivery=auto
    iconPosition=leading targetFrame text
  GoLink < Go: +style accessKey disabled!=false targetFrame text
  GoMenuItem < Go: +style accelerator accessKey disabled!=false icon iconDelivery=auto targetFrame text
  GridCell < Panel: columnSpan=1 halign=start inlineStyle landmark=none marginEnd=0px marginStart=0px rowSpan=1
    shortDesc styleClass valign=top width=dontCare
  GridRow < Panel: height=auto marginBottom=0px marginTop=0px
  Icon < Object: +style iconDelivery=auto name
  InlineFrame < Object: +style name sizing=none source
  InputColor < SelectInput: +input autoComplete chooseId! colorData columns# compact=false customColorData
    customVisible=true defaultColor defaultVisible=true editable=inherit lastUsedVisible=true placeholder
    usage=auto width=7
  InputComboboxListOfValues < Input: +input createPopupId! editMode!=input model!
    resultsTableColumnStretching!=last returnPopupDataValue! autoComplete autoTab=false characterCountBy columns#
    contentDelivery=lazyUncached editable=inherit items maximumLength# placeholder popupTitle recentItems
    searchDesc searchDialog=default usage=auto
  InputDate < SelectInput: +input actionExpression autoComplete chooseId! columns# defaultValue disabledDays
    disabledDaysOfWeek disabledMonths editable=inherit maxValue minValue placeholder timeZoneList usage=auto
  InputFile < Input: +input autoHeightRows# columns# displayMode=default editable=inherit maximumFiles=1
    required!=false rows=5 uploadType=autoIfMultiple
  InputListOfValues < Input: +input createPopupId! editMode!=input model! resultsTableColumnStretching!=last
    returnPopupDataValue! autoComplete autoTab=false characterCountBy columns# editable=inherit maximumLength#
    placeholder popupTitle searchDesc usage=auto
  InputNumberSpinbox < Input: +input columns# editable=inherit maximum!# minimum!# placeholder stepSize!=1
  InputRangeSlider < Input: +input animationInterval=0 majorIncrement=1 maximum=10 minimum=0 minimumIncrement=-1
    minorIncrement=-1 orientation=horizontal
  InputSearch < Input: +input columns# contentMode=list criteria=auto displayAttributes editable=inherit filter
    filterAttributes placeholder rowCount=-1 selectionConverter usage=auto valueAttribute
  Iterator < Iterator:
  ListItem < Panel: +style
  ListView < Iterator: +style groupDisclosedRowKeys selectedRowKeys emptyText fetchSize=25
    groupDisclosurePolicy=modelDependent immediate=false selection=none
  MasonryLayout < Panel: +style
  Media < Object: +style autostart=false contentType controls=typical height innerHeight# innerWidth# playCount#
    player source standbyText width
  Menu < Panel: +style accessKey contentDelivery=immediate detachable=false disabled!=false icon iconDelivery=auto
    text
  MenuBar < Panel: +style value! disabled!=false flex=0 stretchId
  Messages < Component: +style globalOnly=false inline=false message text
  NavigationPane < Collection: +style level!=0 value disabled!=false hint=tabs itemRemoval=none
    maxTabSize=infinity minTabSize=0px title truncationStyle=none
  NoteWindow < Panel: autoDismissalTimeout# inlineStyle styleClass visible!=true
  OutputFormatted < Output: +style styleUsage
  OutputLabel < Output: +style accessKey for showRequired=false
  PageTemplate < Component: +container value
  PanelAccordion < Panel: +style contentDelivery dimensionsFrom=parent discloseMany=false discloseNone=false
    reorder=disable toolbarVisibility=auto
  PanelBorderLayout < Panel: +style
  PanelBox < Panel: +style background=default contentDelivery=lazyUncached contentStyle disclosed=true dontPersist
    handleDisclosure=server helpTopicId icon iconDelivery=auto immediate=false maximized=false persist ramp=core
    showDisclosure=true showHeader=ifNeeded showMaximize=auto text titleHalign=start type=default
  PanelCollection < Component: +style +container
  PanelDashboard < Panel: +style columns=3 dimensionsFrom=parent rowHeight=100px
  PanelDrawer < ShowOne: +style alignId! autoDismiss=auto contentDelivery height maximumHeight=100%
    maximumWidth=100% position=end showHandles=always width
  PanelFormLayout < Panel: +style fieldWidth labelAlignment labelWidth layout=weighted maxColumns# rows#
  PanelGridLayout < Panel: +style dimensionsFrom=auto landmark=none
  PanelHeader < Panel: +style contentStyle headerLevel=-1 helpTopicId helpType=inline icon messageType=none
    size=-1 text type=default
  PanelLabelAndMessage < Panel: +style accessKey changed=false changedDesc for helpTopicId label labelStyle
    showRequired=false
  PanelList < Panel: +style listStyle maxColumns=3 rows#
  PanelSplitter < Panel: +style collapsed=false dimensionsFrom=parent disabled!=false dontPersist firstBorder=skin
    firstLandmark=none orientation=horizontal persist positionedFromEnd=false secondBorder=skin
    secondLandmark=none splitterPosition=200
  PanelSpringboard < ShowOne: +style contentDelivery displayMode=strip dontPersist immediate=false persist
  PanelStretchLayout < Panel: +style bottomHeight=50px bottomLandmark=none centerLandmark=none
    dimensionsFrom=parent endLandmark=none endWidth=50px startLandmark=none startWidth=50px theme topHeight=50px
    topLandmark=none viewportBottom=-1
  PanelTabbed < ShowOne: +style contentDelivery dimensionsFrom=parent maxTabSize=infinity minTabSize=0px
    position=above tabRemoval=none truncationStyle=none verticalTabMode=iconOnly
  ProgressIndicator < Progress: +style
  Query < Component: +style +container conjunctionReadOnly!=false model! value addFieldsButtonAccessKey
    addFieldsButtonText contentDelivery=lazyUncached disclosed=false displayMode=default fieldWidth headerText
    helpTopicId immediate=false labelAlignment=start labelWidth maxColumns# maximized=false
    modeButtonPosition=toolbar modeChangeVisible=true resetButtonAccessKey resetButtonText resultComponentId rows#
    saveButtonAccessKey saveButtonText saveQueryMode=default saveResultsLayout=always searchButtonAccessKey
    searchButtonText showMaximize=auto simple=false type=default
  QuickQuery < Component: +style +container conjunctionReadOnly!=false model! value helpTopicId label
    layout=horizontal searchDesc
  Region < Component: +style +container disclosed=true helpTopicId immediate=false value
    contentDelivery=lazyUncached dontPersist maximized=false persist showDisclosure=true showHeader=never
    showMaximize=auto text uncommittedDataWarning=off
  ResetButton < Reset: +style accessKey disabled!=false text
  Sanitized < Object: value
  SearchSection < Object: dataUrl filterParameters type=default
  SelectBooleanRadio < SelectBoolean: +input group selected=false text
  SelectManyCheckbox < SelectMany: +input layout=vertical valuePassThru!=false
  SelectManyChoice < SelectMany: +input contentDelivery=immediate editable=inherit lazySelectedLabels
    selectAllVisible=true valuePassThru!=false
  SelectManyListbox < SelectMany: +input selectAllVisible=true size=4 valuePassThru!=false
  SelectManyShuttle < SelectMany: +input layout=horizontal leadingDescShown=false leadingHeader size#
    trailingDescShown=false trailingHeader valuePassThru!=false
  SelectOneListbox < SelectOne: +input size=4 unselectedLabel valuePassThru!=false
  SelectOrderShuttle < SelectOrder: +input layout=horizontal leadingDescShown=false leadingHeader
    reorderOnly=false size# trailingDescShown=false trailingHeader valuePassThru!=false
  Separator < Object: +style
  ShowDetailHeader < ShowDetail: +style contentDelivery=lazyUncached contentStyle disclosedTransient dontPersist
    handleDisclosure=server headerLevel=-1 helpTopicId helpType=inline icon maximized=false messageType=none
    persist showMaximize=auto size=-1 text type=default
  ShowDetailItem < ShowDetail: +style accessKey badge depressedIcon disabled!=false disabledIcon
    disclosedTransient displayIndex=-1 dontPersist flex=0 hoverIcon icon iconDelivery=auto inflexibleHeight=100
    persist remove=inherit stretchChildren=none text
  Spacer < Object: +style height width
  StatusIndicator < Object: +style
  Streaming < Component: constraints value
  SuggestionsSection < Object: cacheKeyGenerator displayCount=5 dontCache
  Table < Iterator: +style disclosedRowKeys immediate!=false selectedRowKeys showAll! filterModel! activeRowKey
    allDetailsEnabled=false autoHeightRows=-1 blockRowNavigationOnError=auto bodyContextMenuId
    clearTokenCacheOnPPR columnBandingInterval=0 columnResizing=enabled columnSelection=none columnStretching=none
    contentDelivery=whenAvailable contextMenuId contextMenuSelect=true disableColumnReordering=false displayRow
    displayRowKey dontPersist editingMode=editAll emptyText fetchSize=25 filterVisible=false freezeDirection=start
    horizontalGridVisible=true maxClientRows=500 persist rowBandingInterval=1 rowSelection=none scrollLeft
    scrollPolicy=auto scrollTop scrollTopRowKey selectionEventDelay=disabled summary verticalGridVisible=true
    width
  TextEditor < Input: +input columns# contentDelivery=immediate dimensionsFrom=content dontPersist editMode
    persist rows# toolbarDisplay=inline toolboxLayout
  Toolbar < Panel: +style flex=0 stretchId
  Toolbox < Panel: +style
  Train < Collection: +style value layout=horizontal
  TrainButtonBar < Collection: +style value navigationLayout
  Tree < Collection: +style disclosedRowKeys focusRowKey immediate!=false initiallyExpanded=false selectedRowKeys
    value activeRowKey autoHeightRows=-1 blockRowNavigationOnError=auto clearTokenCacheOnPPR
    contentDelivery=whenAvailable contextMenuId contextMenuSelect=true displayRow displayRowKey
    editingMode=editAll emptyText expandAllEnabled=true fetchSize=25 nonScrollableRows=50 rowSelection=none
    scrollLeft scrollTop scrollTopRowKey selectionEventDelay=disabled summary
  TreeTable < Collection: +style disclosedRowKeys focusRowKey! immediate!=false initiallyExpanded=false
    selectedRowKeys value height! rootNodeRendered rowsByDepth! activeRowKey autoHeightRows=-1
    blockRowNavigationOnError=auto bodyContextMenuId clearTokenCacheOnPPR columnBandingInterval=0
    columnResizing=enabled columnSelection=none columnStretching=none contentDelivery=whenAvailable contextMenuId
    contextMenuSelect=true disableColumnReordering=false displayRow displayRowKey editingMode=editAll emptyText
    expandAllEnabled=true fetchSize=25 freezeDirection=start horizontalGridVisible=true maxClientRows=500
    nonScrollableRows=50 rowBandingInterval=1 rowSelection=none scrollLeft scrollPolicy=auto scrollTop
    scrollTopRowKey selectionEventDelay=disabled summary verticalGridVisible=true width
`;
