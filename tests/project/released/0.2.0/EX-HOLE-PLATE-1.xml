<?xml version="1.0" encoding="UTF-8"?>
<dcc:digitalCalibrationCertificate xmlns:dcc="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="https://ptb.de/dcc https://ptb.de/dcc/v3.3.0/dcc.xsd" schemaVersion="3.3.0">
  <dcc:administrativeData>
    <dcc:dccSoftware>
      <dcc:software>
        <dcc:name>
          <dcc:content lang="en">dcc-metrology</dcc:content>
        </dcc:name>
        <dcc:release>v0.2.0</dcc:release>
      </dcc:software>
    </dcc:dccSoftware>
    <dcc:refTypeDefinitions>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Basic refTypes of the DCC good practice</dcc:content>
        </dcc:name>
        <dcc:namespace>basic</dcc:namespace>
        <dcc:link>https://digilab.ptb.de/dkd/refType/vocab/index.php?tema=2</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Statements of a certificate</dcc:content>
        </dcc:name>
        <dcc:namespace>certificate</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:certificate</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Geometric errors of three linear axes (ISO 230-1)</dcc:content>
        </dcc:name>
        <dcc:namespace>cmm</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:cmm</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Mathematical refTypes of the DKD's vocabulary</dcc:content>
        </dcc:name>
        <dcc:namespace>math</dcc:namespace>
        <dcc:link>https://digilab.ptb.de/dkd/refType/vocab/index.php?tema=292</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">How a table is plotted</dcc:content>
        </dcc:name>
        <dcc:namespace>plot</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:plot</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Uncertainty budgets</dcc:content>
        </dcc:name>
        <dcc:namespace>uncertainty</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:uncertainty</dcc:link>
      </dcc:refTypeDefinition>
    </dcc:refTypeDefinitions>
    <dcc:coreData>
      <dcc:countryCodeISO3166_1>DE</dcc:countryCodeISO3166_1>
      <dcc:usedLangCodeISO639_1>en</dcc:usedLangCodeISO639_1>
      <dcc:mandatoryLangCodeISO639_1>en</dcc:mandatoryLangCodeISO639_1>
      <dcc:uniqueIdentifier>EX-HOLE-PLATE-1</dcc:uniqueIdentifier>
      <dcc:beginPerformanceDate>2026-03-02</dcc:beginPerformanceDate>
      <dcc:endPerformanceDate>2026-03-03</dcc:endPerformanceDate>
      <dcc:performanceLocation>customer</dcc:performanceLocation>
      <dcc:issueDate>2026-03-04</dcc:issueDate>
    </dcc:coreData>
    <dcc:items>
      <dcc:item>
        <dcc:name>
          <dcc:content lang="en">Coordinate measuring machine</dcc:content>
        </dcc:name>
        <dcc:manufacturer>
          <dcc:name>
            <dcc:content lang="en">Example Machines</dcc:content>
          </dcc:name>
        </dcc:manufacturer>
        <dcc:model>M-400</dcc:model>
        <dcc:identifications>
          <dcc:identification refType="basic_serialNo basic_serialNumber">
            <dcc:issuer>manufacturer</dcc:issuer>
            <dcc:value>000815</dcc:value>
            <dcc:name>
              <dcc:content lang="en">Serial no.</dcc:content>
            </dcc:name>
          </dcc:identification>
        </dcc:identifications>
      </dcc:item>
    </dcc:items>
    <dcc:calibrationLaboratory>
      <dcc:calibrationLaboratoryCode>EX-K-00000</dcc:calibrationLaboratoryCode>
      <dcc:contact>
        <dcc:name>
          <dcc:content lang="en">Example Calibration Laboratory</dcc:content>
        </dcc:name>
        <dcc:eMail>certificates@lab.example</dcc:eMail>
        <dcc:location>
          <dcc:street>1 Example Road</dcc:street>
          <dcc:postCode>00000</dcc:postCode>
          <dcc:city>Exampleton</dcc:city>
          <dcc:countryCode>DE</dcc:countryCode>
        </dcc:location>
      </dcc:contact>
    </dcc:calibrationLaboratory>
    <dcc:respPersons>
      <dcc:respPerson>
        <dcc:person>
          <dcc:name>
            <dcc:content lang="en">Head of Laboratory</dcc:content>
          </dcc:name>
        </dcc:person>
        <dcc:role>authorising signatory</dcc:role>
        <dcc:mainSigner>true</dcc:mainSigner>
      </dcc:respPerson>
    </dcc:respPersons>
    <dcc:customer>
      <dcc:name>
        <dcc:content lang="en">Example Works Ltd</dcc:content>
      </dcc:name>
      <dcc:location>
        <dcc:city>Sampletown</dcc:city>
        <dcc:countryCode>GB</dcc:countryCode>
      </dcc:location>
    </dcc:customer>
    <dcc:statements>
      <dcc:statement refType="basic_traceability basic_metrologicallyTraceableToSI">
        <dcc:name>
          <dcc:content lang="en">Metrological traceability</dcc:content>
        </dcc:name>
        <dcc:traceable>true</dcc:traceable>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.4.1</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The results are traceable through the certificates of the standards listed.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="certificate_scope">
        <dcc:name>
          <dcc:content lang="en">Scope of the results</dcc:content>
        </dcc:name>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.2.1</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The results relate only to the item calibrated, at the time of calibration. This certificate may be reproduced only in full, unless the laboratory approves otherwise.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
    </dcc:statements>
  </dcc:administrativeData>
  <dcc:measurementResults>
    <dcc:measurementResult>
      <dcc:name>
        <dcc:content lang="en">Geometric errors of the machine</dcc:content>
      </dcc:name>
      <dcc:usedMethods>
        <dcc:usedMethod refType="cmm_holePlate">
          <dcc:name>
            <dcc:content lang="en">Hole plate</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">A calibrated hole plate was measured in several placements. The errors follow from one least-squares fit of the rigid-body model below to the two coordinates of each hole in the plate's plane, reduced to 20 °C. r is the carriage position, t the stylus offset, T = (EX, EY, EZ) and R = (EA, EB, EC) the errors of an axis, and a is t plus the travel of the axes after it in the chain. Each error is zero at the first node and linear between nodes, and straightness has no least-squares slope.</dcc:content>
            <dcc:formula>
              <dcc:latex>e(r,t)=\sum_{i}\left[T_i(r_i)+R_i(r_i)\times a_i\right]+\left(E_{B0Z}\,r_z-E_{C0Y}\,r_y,\;-E_{A0Z}\,r_z,\;0\right)</dcc:latex>
            </dcc:formula>
          </dcc:description>
          <dcc:norm>ISO 230-1:2012</dcc:norm>
        </dcc:usedMethod>
        <dcc:usedMethod refType="basic_uncertainty basic_methodMeasurementUncertainty">
          <dcc:name>
            <dcc:content lang="en">Expanded uncertainty</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The expanded uncertainty U is the combined standard uncertainty multiplied by the coverage factor k. The coverage probability stated with it follows from Student's t-distribution at the effective degrees of freedom.</dcc:content>
          </dcc:description>
          <dcc:norm>JCGM 100:2008</dcc:norm>
          <dcc:norm>EA-4/02 M:2022</dcc:norm>
        </dcc:usedMethod>
      </dcc:usedMethods>
      <dcc:usedSoftware>
        <dcc:software>
          <dcc:name>
            <dcc:content lang="en">dcc-metrology</dcc:content>
          </dcc:name>
          <dcc:release>v0.2.0</dcc:release>
        </dcc:software>
      </dcc:usedSoftware>
      <dcc:measuringEquipments>
        <dcc:measuringEquipment refType="basic_measurementStandard">
          <dcc:name>
            <dcc:content lang="en">Hole plate, 32 holes</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>EX-2025-0132</dcc:referralID>
            <dcc:procedure>analogue</dcc:procedure>
            <dcc:value>analogue</dcc:value>
          </dcc:certificate>
          <dcc:identifications>
            <dcc:identification refType="basic_serialNo basic_serialNumber">
              <dcc:issuer>manufacturer</dcc:issuer>
              <dcc:value>HP-32</dcc:value>
              <dcc:name>
                <dcc:content lang="en">Serial no.</dcc:content>
              </dcc:name>
            </dcc:identification>
          </dcc:identifications>
        </dcc:measuringEquipment>
      </dcc:measuringEquipments>
      <dcc:influenceConditions>
        <dcc:influenceCondition refType="basic_temperature">
          <dcc:name>
            <dcc:content lang="en">Ambient temperature</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_temperatureMin math_minimum">
              <dcc:name>
                <dcc:content lang="en">Minimum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>293.15</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>20.0</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="basic_temperatureMax math_maximum">
              <dcc:name>
                <dcc:content lang="en">Maximum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>293.55</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>20.4</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
        <dcc:influenceCondition refType="basic_humidityRelative">
          <dcc:name>
            <dcc:content lang="en">Relative humidity</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_humidityRelativeMin math_minimum">
              <dcc:name>
                <dcc:content lang="en">Minimum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>0.4</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>40</si:value>
                  <si:unit>\percent</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="basic_humidityRelativeMax math_maximum">
              <dcc:name>
                <dcc:content lang="en">Maximum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>0.5</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>50</si:value>
                  <si:unit>\percent</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
      </dcc:influenceConditions>
      <dcc:results>
        <dcc:result refType="cmm_axisX">
          <dcc:name>
            <dcc:content lang="en">Errors of the X axis</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="cmm_tableX plot_panels basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Errors of the X axis</dcc:content>
              </dcc:name>
              <dcc:quantity refType="cmm_position basic_nominalValue basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">X</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 50 100 150 200 250 300 350 400</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EXX">
                <dcc:name>
                  <dcc:content lang="en">EXX</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.73 0.81 1.89 3.54 4.78 6.80 8.08 9.27</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.79 0.79 0.80 0.81 0.82 0.83 0.85 0.63</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EYX">
                <dcc:name>
                  <dcc:content lang="en">EYX</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.01 -0.49 -0.56 -1.32 -1.81 -2.11 -0.85 1.75</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.47 0.48 0.47 0.46 0.45 0.42 0.39 0.29</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EZX">
                <dcc:name>
                  <dcc:content lang="en">EZX</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 0.44 -0.33 -0.64 -0.65 0.60 1.09 0.76 -1.26</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.51 0.51 0.51 0.50 0.48 0.46 0.42 0.30</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EAX">
                <dcc:name>
                  <dcc:content lang="en">EAX</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -1.04 -1.31 -1.10 -1.00 -1.18 -1.93 -2.83 -3.41</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.21 0.21 0.22 0.22 0.23 0.25 0.26 0.21</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EBX">
                <dcc:name>
                  <dcc:content lang="en">EBX</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 0.65 0.91 1.83 2.68 3.47 3.58 3.70 3.62</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.24 0.24 0.24 0.24 0.24 0.24 0.24 0.13</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_ECX">
                <dcc:name>
                  <dcc:content lang="en">ECX</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.94 -0.51 -1.08 -0.96 -0.76 0.15 0.85 1.52</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.50 0.50 0.50 0.50 0.50 0.50 0.50 0.39</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_axisY">
          <dcc:name>
            <dcc:content lang="en">Errors of the Y axis</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="cmm_tableY plot_panels basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Errors of the Y axis</dcc:content>
              </dcc:name>
              <dcc:quantity refType="cmm_position basic_nominalValue basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Y</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 50 100 150 200 250 300 350 400</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EXY">
                <dcc:name>
                  <dcc:content lang="en">EXY</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.33 -1.03 -1.24 -1.06 -0.75 -0.70 -0.55 -0.13</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.55 0.54 0.52 0.50 0.48 0.45 0.41 0.36</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EYY">
                <dcc:name>
                  <dcc:content lang="en">EYY</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.94 -1.46 -3.02 -4.34 -4.79 -4.37 -4.34 -4.94</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.39 0.40 0.41 0.43 0.45 0.47 0.50 0.42</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EZY">
                <dcc:name>
                  <dcc:content lang="en">EZY</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.44 -0.61 -0.31 -1.37 -2.08 -2.08 -0.40 1.15</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.47 0.48 0.48 0.47 0.45 0.43 0.40 0.28</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EAY">
                <dcc:name>
                  <dcc:content lang="en">EAY</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.41 0.83 2.23 3.63 4.37 5.07 5.84 6.89</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.26 0.26 0.26 0.26 0.26 0.26 0.26 0.14</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EBY">
                <dcc:name>
                  <dcc:content lang="en">EBY</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.28 -0.68 -0.75 -0.42 -0.45 -1.37 -2.13 -2.40</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.17 0.17 0.17 0.18 0.19 0.20 0.17 0.18</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_ECY">
                <dcc:name>
                  <dcc:content lang="en">ECY</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -1.33 -1.62 -1.37 -0.85 0.16 1.28 2.26 2.13</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.22 0.22 0.22 0.22 0.22 0.22 0.22 0.13</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_axisZ">
          <dcc:name>
            <dcc:content lang="en">Errors of the Z axis</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="cmm_tableZ plot_panels basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Errors of the Z axis</dcc:content>
              </dcc:name>
              <dcc:quantity refType="cmm_position basic_nominalValue basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Z</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 50 100 150 200 250 300 350 400</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EXZ">
                <dcc:name>
                  <dcc:content lang="en">EXZ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.39 -0.82 -0.71 -0.09 0.14 0.00 0.03 -0.93</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.48 0.48 0.48 0.47 0.45 0.43 0.40 0.30</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EYZ">
                <dcc:name>
                  <dcc:content lang="en">EYZ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -1.62 -2.10 -0.94 0.40 0.63 -0.64 -1.44 -1.27</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.46 0.46 0.46 0.45 0.43 0.40 0.37 0.31</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EZZ">
                <dcc:name>
                  <dcc:content lang="en">EZZ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 0.17 0.89 0.91 1.11 1.88 2.95 4.55 6.09</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.45 0.46 0.47 0.48 0.50 0.53 0.55 0.43</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EAZ">
                <dcc:name>
                  <dcc:content lang="en">EAZ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -1.53 -3.91 -6.50 -8.72 -9.56 -9.63 -9.20 -8.49</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.22 0.22 0.22 0.22 0.22 0.22 0.22 0.13</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EBZ">
                <dcc:name>
                  <dcc:content lang="en">EBZ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.25 -0.80 -0.99 -1.35 -1.76 -2.23 -2.57 -2.82</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.23 0.23 0.23 0.23 0.23 0.23 0.23 0.13</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_ECZ">
                <dcc:name>
                  <dcc:content lang="en">ECZ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -1.31 -1.76 -0.99 -0.32 -0.03 -0.29 -0.35 -0.05</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.16 0.16 0.17 0.17 0.18 0.19 0.20 0.16</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_squareness">
          <dcc:name>
            <dcc:content lang="en">Squareness errors</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">EC0Y is that of Y to X, EB0Z that of Z to X, and EA0Z that of Z to Y.</dcc:content>
          </dcc:description>
          <dcc:data>
            <dcc:quantity refType="cmm_EC0Y">
              <dcc:name>
                <dcc:content lang="en">EC0Y</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>-0.87</si:value>
                <si:unit>\arcsecond</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.32</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_EB0Z">
              <dcc:name>
                <dcc:content lang="en">EB0Z</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>-3.03</si:value>
                <si:unit>\arcsecond</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.34</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_EA0Z">
              <dcc:name>
                <dcc:content lang="en">EA0Z</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.16</si:value>
                <si:unit>\arcsecond</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.23</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_volumetric">
          <dcc:name>
            <dcc:content lang="en">Volumetric error</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The largest length of the error vector within the nodes, for no stylus offset.</dcc:content>
          </dcc:description>
          <dcc:data>
            <dcc:quantity refType="cmm_volumetricError">
              <dcc:name>
                <dcc:content lang="en">Largest volumetric error</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>23.35</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.94</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_volumetricAtX">
              <dcc:name>
                <dcc:content lang="en">At X</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_volumetricAtY">
              <dcc:name>
                <dcc:content lang="en">At Y</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>400</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_volumetricAtZ">
              <dcc:name>
                <dcc:content lang="en">At Z</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>400</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_uncertainty">
          <dcc:name>
            <dcc:content lang="en">Uncertainty of the longest length</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The budget is that of one measured length. The same inputs were propagated through the fit to every node.</dcc:content>
          </dcc:description>
          <dcc:data>
            <dcc:quantity refType="cmm_budgetLength">
              <dcc:name>
                <dcc:content lang="en">Length</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>400</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:list refType="uncertainty_budget">
              <dcc:name>
                <dcc:content lang="en">Uncertainty budget</dcc:content>
              </dcc:name>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Calibration of the plate</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.340</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">normal</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>1.00</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.340</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">∞</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Alignment of the plate</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.000902</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">rectangular</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>1.00</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.000902</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>50</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Expansion of the scales</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.000011</si:value>
                    <si:unit>\kelvin\tothe{-1}</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.000000577</si:value>
                    <si:unit>\kelvin\tothe{-1}</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">rectangular</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>80003</si:value>
                    <si:unit>\micro\metre\kelvin</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0462</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">∞</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Temperature</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:hybrid>
                    <si:real>
                      <si:value>293.35</si:value>
                      <si:unit>\kelvin</si:unit>
                    </si:real>
                    <si:real>
                      <si:value>20.2</si:value>
                      <si:unit>\degreecelsius</si:unit>
                    </si:real>
                  </si:hybrid>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0400</si:value>
                    <si:unit>\kelvin</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">normal</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>4.39</si:value>
                    <si:unit>\micro\metre\kelvin\tothe{-1}</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.176</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">∞</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Resolution</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0289</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">rectangular</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>1.00</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0289</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>50</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Repeatability</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.141</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">normal</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>1.00</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.141</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>187</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
              </dcc:list>
            </dcc:list>
            <dcc:quantity refType="uncertainty_combined">
              <dcc:name>
                <dcc:content lang="en">Combined standard uncertainty</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.411</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="uncertainty_dof">
              <dcc:name>
                <dcc:content lang="en">Effective degrees of freedom</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>13559</si:value>
                <si:unit>\one</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_lengthCoverageFactor">
              <dcc:name>
                <dcc:content lang="en">Coverage factor</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>2.00</si:value>
                <si:unit>\one</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_lengthUncertainty">
              <dcc:name>
                <dcc:content lang="en">Expanded uncertainty</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.823</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:byteData refType="cmm_covariance">
              <dcc:name>
                <dcc:content lang="en">Covariance of all errors</dcc:content>
              </dcc:name>
              <dcc:fileName>covariance.csv</dcc:fileName>
              <dcc:mimeType>text/csv</dcc:mimeType>
              <dcc:dataBase64>ZXJyb3Isbm9kZSxsb3dlciB0cmlhbmd1bGFyIGZhY3RvciBMIG9mIHRoZSBjb3ZhcmlhbmNlIChwbSBvciBwcmFkKQpFWFgsMSwwCkVYWCwyLDAsMzkzMTIyCkVYWCwzLDAsMTU3MTIwLDM2MjQ5MQpFWFgsNCwwLDE1ODQ4NSwxMDczOTEsMzQ5MzI2CkVYWCw1LDAsMTU5NzkzLDEwOTcwMyw4NTM4NywzNDI2MzQKRVhYLDYsMCwxNjExMDYsMTExOTc4LDg4NTI1LDc0MjU0LDMzOTI1OApFWFgsNywwLDE2MjQyNCwxMTQyNTcsOTE2NTksNzgyMjgsNjg3MDgsMzM3NTAwCkVYWCw4LDAsMTYzNzM3LDExNjUyOSw5NDc4NCw4MjExOCw3MzI5Niw2NjE0MSwzMzY3NTkKRVhYLDksMCw5NDY1Myw3MzAwNiw2NDczMiw2MTAyOCw1ODk2MSw1NzI4Nyw1NTM1NywyNTkxODYKRVlYLDEsMCwwLDAsMCwwLDAsMCwwLDAsMApFWVgsMiwwLDM0NDkzLDIyNDM3LDE2MjU4LDEyMjUxLDkyNTEsNjgzOCw0ODA4LC0zMDUwMiwwLDIyODQzOQpFWVgsMywwLDM0NDcyLDIyNDQ0LDE2MjYxLDEyMjQ3LDkyNTIsNjgzNyw0ODA4LC0zMDUwMiwwLDc2Nzk2LDIxNzg3MApFWVgsNCwwLDM0NDc5LDIyNDQzLDE2MjU4LDEyMjQ3LDkyNTIsNjgzNyw0ODA0LC0zMDUwMiwwLDgxMjQwLDUzNDMwLDIwODM1MgpFWVgsNSwwLDM0NDgyLDIyNDQ2LDE2MjYyLDEyMjQ3LDkyNTMsNjgzOCw0ODEyLC0zMDUwNiwwLDg1NjU2LDUyNjc3LDMyNDY0LDE5ODc3NQpFWVgsNiwwLDM0NDg0LDIyNDQ1LDE2MjYyLDEyMjQ5LDkyNTIsNjgzOSw0ODEzLC0zMDUwOSwwLDkwMDY5LDUxODg4LDI3NzM5LDEwODQyLDE4NzQzNApFWVgsNywwLDM0NDkwLDIyNDQzLDE2MjU4LDEyMjQ2LDkyNTIsNjgzNiw0ODE2LC0zMDUxNSwwLDk0NDg3LDUxMTAzLDIyOTkyLDIzNzcsLTE2MTQ1LDE3MDEwOQpFWVgsOCwwLDM0NDk2LDIyNDU3LDE2MjY4LDEyMjU0LDkyNDQsNjgzMSw0ODA0LC0zMDUxMywwLDk4ODkzLDUwMzExLDE4MjQyLC02MTUyLC0yOTM1NCwtNjEwMTAsMTI5NTAzCkVZWCw5LDAsLTEzLC0xNiwtNiwtMSw1LDUsLTMsMTYsMCw4NjEwNyw0NjAzNiwxOTk3Niw3MTUsLTE2NzcwLC0zOTI5NywtOTcxMjgsMApFWlgsMSwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwCkVaWCwyLDAsLTIwMTQyLC0xMzA5NiwtOTQ4OSwtNzE1MSwtNTM5OSwtMzk5MSwtMjgwMCwxNzgwNSwwLDE3MTMzMCwzNTIyLDI2ODMsMjI3NSwyMjQ0LDI3NTYsNTI0OSwwLDAsMTgzODQ3CkVaWCwzLDAsLTIwMTI3LC0xMzEwOSwtOTQ5MiwtNzE0OSwtNTM5OSwtMzk5MSwtMjgwMCwxNzgwNSwwLDYxMDA5LDE2MjA1MCwyNjcyLDIyNzUsMjI0NCwyNzU3LDUyNTAsMCwwLDc4NDY1LDE2ODIyNApFWlgsNCwwLC0yMDEzMSwtMTMxMDQsLTk0OTYsLTcxNDgsLTUzOTksLTM5OTEsLTI3OTcsMTc4MDYsMCw2NDIyNyw0MjQzMSwxNTQyNTksMjI3MywyMjQ0LDI3NTgsNTI1MCwwLDAsODE1NTMsNDg4MjUsMTU4NTU2CkVaWCw1LDAsLTIwMTMzLC0xMzEwNiwtOTQ5NCwtNzE1NCwtNTQwMCwtMzk5MiwtMjgwMSwxNzgwOSwwLDY3NDM5LDQxODYxLDI2MzIwLDE0Njg4NSwyMjQ0LDI3NTksNTI0OSwwLDAsODQ2MjQsNDc5NzQsMjkxMzMsMTUwNDY4CkVaWCw2LDAsLTIwMTM0LC0xMzEwNiwtOTQ5MywtNzE1MCwtNTQwNSwtMzk5MiwtMjgwMSwxNzgxMiwwLDcwNjQ4LDQxMjg1LDIyODYzLDEwMTc4LDEzODYwOCwyNzYwLDUyNDksMCwwLDg3NjkwLDQ3MDk4LDI1NDYyLDExNTk5LDE0MTc5OApFWlgsNywwLC0yMDEzOSwtMTMxMDUsLTk0OTIsLTcxNDksLTU0MDAsLTM5OTYsLTI4MDMsMTc4MTgsMCw3Mzg1OSw0MDcxMywxOTQwOCw0MDAzLC05NDkwLDEyNjUyMCw1MjQ5LDAsMCw5MDc1OSw0NjIyNiwyMTc4Miw1MjgyLC04NTcyLDEyOTM5NApFWlgsOCwwLC0yMDEzOSwtMTMxMTEsLTk0OTYsLTcxNTIsLTUzOTQsLTM5ODYsLTI4MDEsMTc4MTIsMCw3NzA2NCw0MDEzOCwxNTk1MiwtMjIwMiwtMTkxMTQsLTQxNjIxLDk5NDY5LDAsMCw5MzgyNSw0NTM1NCwxODEwMiwtMTA3MywtMTgyNDUsLTQwMTEyLDEwMjU1NwpFWlgsOSwwLDUsMTAsNCwyLC0yLC0xLDMsLTEzLDAsNjI2NzAsMzM0OTMsMTQ1MjgsNTE3LC0xMjIwNSwtMjg1OTksLTcwNjY0LDAsMCw1OTgzNSwyNzQxNSw4ODA2LC00NzM2LC0xNzQ3OSwtMzQ2MTMsLTc2OTE4LDAKRUFYLDEsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMApFQVgsMiwwLDEwMDY5Myw2NTQ5OCw0NzQ1NywzNTc2MywyNjk5OSwxOTk1NiwxNDAxMCwtODkwNDcsMCwxMDYyMTIsODE3OCw2Njk1LDYyMjksNjczOSw4OTI3LDE3NzQwLDAsMCwtMzExODE0LDg2NjksNDY2NCwyMDk4LDE0NSwtMTgyMSwtNTQ5OSwwLDAsMzMzMjY5CkVBWCwzLDAsMTAwNjQwLDY1NTM5LDQ3NDc1LDM1NzU4LDI3MDA0LDE5OTU4LDE0MDE0LC04OTA2MSwwLDM5OTkwLDk3NDgyLDYwMDksNjIwMSw3MzA0LDEwMjY0LDIxMDI4LDAsMCwtMTE1MTQzLC0yODc0NDYsNTkzMCwxNDA3LC0yMzk4LC02ODQ2LC0xNjY2NiwwLDAsMTgwOTMxLDI5NzQ3MApFQVgsNCwwLDEwMDY2OSw2NTUzOCw0NzQ3OCwzNTc2MiwyNzAwNiwxOTk1OCwxNDAwMSwtODkwNzgsMCwzODk0OCwyNzI0MCw5MjI1Nyw2MTcxLDc4NzAsMTE2MDMsMjQzMjAsMCwwLC0xMTE5NjIsLTcwNDkwLC0yNzU2NDcsNzIxLC00OTM3LC0xMTg2NywtMjc4MzIsMCwwLDE5MTEzOSwxMzIwMjUsMjkwMjAwCkVBWCw1LDAsMTAwNjg4LDY1NTU0LDQ3NDg3LDM1Nzc3LDI3MDE0LDE5OTYyLDE0MDI4LC04OTEwMiwwLDM3ODU0LDI1MzkzLDE4MTYwLDg5MDY0LDg0MzYsMTI5NDQsMjc2MTYsMCwwLC0xMDg3NTUsLTY0OTkzLC00MzQ3NiwtMjY4NDEzLC03NDcyLC0xNjg4OSwtMzg5OTcsMCwwLDIwMTMyNSwxNDg2NTcsMTI0Mzc1LDI4OTQ5NQpFQVgsNiwwLDEwMDcwMyw2NTU2MCw0NzQ5MiwzNTc4MSwyNzAyMSwxOTk2NCwxNDAzMiwtODkxMjksMCwzNjc1OCwyMzQ5MSwxNTUzOCwxMDYyNCw4NzE3OCwxNDI4MywzMDkxMCwwLDAsLTEwNTU0MiwtNTk0NTYsLTM1NjUzLC0yMTM0NCwtMjYyOTk0LC0yMTkwNywtNTAxNjIsMCwwLDIxMTUwMywxNjUyNTksMTQ1MTc2LDEyNDcxMSwyODk0MTYKRUFYLDcsMCwxMDA3MzAsNjU1NjIsNDc0ODYsMzU3NzksMjcwMTcsMTk5NjMsMTQwNDEsLTg5MTY5LDAsMzU2NjIsMjE1OTEsMTI4NzksNzA4NSwyODI2LDg2NTY3LDM0MjAyLDAsMCwtMTAyMzM2LC01MzkyNCwtMjc4MTEsLTEwNzcxLDI3NDMsLTI1Nzc4NCwtNjEzMjUsMCwwLDIyMTY4NiwxODE4NjUsMTY1OTYyLDE0NzA2NywxMjM3OTcsMjg4MDg5CkVBWCw4LDAsMTAwNzU1LDY1NjEwLDQ3NTIxLDM1ODA2LDI2OTkyLDE5OTQwLDE0MDEyLC04OTE3MSwwLDM0NTY0LDE5Njg5LDEwMjE4LDM1MDMsLTIxMDIsLTg0OTEsOTE1MDgsMCwwLC05OTEyMywtNDgzOTEsLTE5OTY5LC0xMjQsMTc0NTIsMzk2MDgsLTI1NTQ2MywwLDAsMjMxODc2LDE5ODQ3MywxODY3NDgsMTY5MzY1LDE0NTQzOCwxMTk2ODgsMjg1NjA2CkVBWCw5LDAsMzQsMTQsMjMsNDAsMzMsMjEsNiwtNjMsMCwxMjMwNiw2NTk5LDI4NzYsNzcsLTI0NjUsLTU2NzcsLTE0MTg0LDAsMCwtMzcyOTgsLTE3MTA2LC01NDk4LDI5MzMsMTA4NTgsMjE1NjEsNDc4OTUsMCwwLDExNzQ1MiwxNTEyNjksMTc1NTIyLDE4MTM1NCwxNzE0OTYsMTUzMDgyLDEzMjIxNiwyNjQ5ODYKRUJYLDEsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMApFQlgsMiwwLC00MTUzNjcsMjEyMjMsMTcwNzIsMTQ1OTMsMTI4NDksMTE0MzgsMTAxOTQsMTgwMTgsMCw4Mzk3LDU4MzksNDQzMiwzNzU3LDM3MDcsNDU2Miw4NjcyLDAsMCwyODE5MiwxNzY1MSwxMjc1MCwxMDQ5MSwxMDEwNSwxMjA4MywyMTMzMiwwLDAsLTc4NTQzLC00MDE4MSwtMjAxNzUsLTY0OTgsMjgwMiw4NjM4LDExOTYzLDYyNzMyLDAsMzgyNzgyCkVCWCwzLDAsLTE0NjQxMCwtMzg3MDY5LDIwNjE5LDE4OTk3LDE3OTk2LDE3MTg2LDE2Mzc5LDI5MDU0LDAsODM4Nyw1ODU0LDQ0MzQsMzc1OSwzNzA4LDQ1NjIsODY3OCwwLDAsMjgxOTQsMTc2NjAsMTI3NTgsMTA1MDIsMTAxMTQsMTIwODUsMjEzNTEsMCwwLC03ODUzOCwtNDAyNDIsLTIwMTk1LC02NTEzLDI4MDEsODY1NiwxMTk0OCw2Mjc2MSwwLDEwNDA2MywzNjg5NTYKRUJYLDQsMCwtMTQ2NDczLC05NTMzMiwtMzcxODE3LDIzNDMzLDIzMTUzLDIyOTQyLDIyNTcwLDQwMTAyLDAsODM4Niw1ODQ1LDQ0NDIsMzc1OCwzNzA3LDQ1NjAsODY3NSwwLDAsMjgyMDUsMTc2NzIsMTI3NTAsMTA1MDMsMTAxMTQsMTIwODEsMjEzNDcsMCwwLC03ODU1MiwtNDAyNDIsLTIwMTkzLC02NTExLDI4MDMsODY2NCwxMTk1Miw2Mjc1MSwwLDEwNDIyMyw4MDk2NCwzNjE2OTAKRUJYLDUsMCwtMTQ2NDcwLC05NTM4MCwtNjkwNjcsLTM2MDU4MSwyODMyNCwyODY5NiwyODc2Myw1MTE1NCwwLDgzODgsNTg0NSw0NDM0LDM3NjYsMzcwNyw0NTYxLDg2NzUsMCwwLDI4MjE2LDE3NjcyLDEyNzU4LDEwNDk0LDEwMTE1LDEyMDgyLDIxMzQ4LDAsMCwtNzg1NzgsLTQwMjM5LC0yMDE5NSwtNjUxNCwyNzk5LDg2NjAsMTE5NDgsNjI3NDcsMCwxMDQzNDMsODIxNjksNjg4MDMsMzU3NzEwCkVCWCw2LDAsLTE0NjQ3MiwtOTUzODIsLTY5MDkwLC01MTkyMywtMzUxMTA1LDM0NDY2LDM0OTUyLDYyMjAzLDAsODM4NCw1ODQzLDQ0MzMsMzc1NiwzNzE1LDQ1NjAsODY2OCwwLDAsMjgyMTksMTc2NzUsMTI3NjEsMTA1MDYsMTAxMDksMTIwODUsMjEzMzQsMCwwLC03ODU2NywtNDAyMzgsLTIwMTkzLC02NTEyLDI4MDIsODY2MiwxMTk4NSw2MjcxNywwLDEwNDQ2Miw4MzM0NCw3MDg2MCw2MjI0NSwzNTU2ODcKRUJYLDcsMCwtMTQ2NDc4LC05NTM4NSwtNjkwOTMsLTUyMDIxLC0zOTI1NCwtMzQyMzgyLDQxMTYwLDczMjU2LDAsODM4MSw1ODQxLDQ0MzIsMzc1NSwzNzA1LDQ1NjgsODY2OSwwLDAsMjgyMjAsMTc2NzgsMTI3NjMsMTA1MDksMTAxMjEsMTIwNzgsMjEzMzYsMCwwLC03ODU2NywtNDAyNDIsLTIwMTkyLC02NTA4LDI4MDYsODY2OCwxMTk4NCw2MjczMCwwLDEwNDU4Myw4NDUyNCw3MjkwNyw2NTEwMiw1OTAzOSwzNTQ3NDMKRUJYLDgsMCwtMTQ2NDczLC05NTM4MSwtNjkwOTAsLTUyMDE5LC0zOTMwOCwtMjkwMTQsLTMzNDM5Niw4NDMwOSwwLDgzNzksNTg0MSw0NDMwLDM3NTUsMzcwNSw0NTYwLDg2NzgsMCwwLDI4MjI3LDE3Njg2LDEyNzYzLDEwNTE1LDEwMTI3LDEyMDk4LDIxMzM4LDAsMCwtNzg1NjcsLTQwMjU3LC0yMDE5NiwtNjUzNCwyNzg1LDg2NDcsMTE5ODcsNjI3MzcsMCwxMDQ2NzgsODU2NzksNzQ5MzIsNjc4NzYsNjI1MTYsNTc4NjIsMzU0NDU1CkVCWCw5LDAsLTc0MDE0LC00ODIzOCwtMzQ5MzcsLTI2MzA0LC0xOTg3NSwtMTQ2ODMsLTEwMjQ3LC0xNTk2MTYsMCwtMSwtMSwwLC0yLC0yLC0yLDAsMCwwLDM5LDI0LDE0LDE2LDEzLDcsMTksMCwwLC02NSwtMjcsLTYsMiwxMywyNiw4LDQxLDAsNTk2NDMsNTE3NzksNDgwODIsNDYxMzIsNDQ4NDgsNDM2NzksNDIyODgsMjEwMjAzCkVDWCwxLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAKRUNYLDIsMCw5ODM3NzMsMjAwMTgsMTA5MjAsNDUyMywtNDU1LC00NDc4LC03NzE0LDQ4MjU1LDAsLTIzMDc1LC0xNjA0NSwtMTIxNzcsLTEwMzIzLC0xMDE4NCwtMTI1MTgsLTIzODM0LDAsMCwtNjA4MzUsLTM4MDgzLC0yNzUwNSwtMjI2MzcsLTIxODAyLC0yNjA0OSwtNDYwMjAsMCwwLDE4NTI5Miw5NDc3Niw0NzU2MCwxNTI5NCwtNjY1MSwtMjA0MjUsLTI4MjU0LC0xNDgwMjAsMCwtMjc4NDcyLDM0NzQxLDIyMjQ4LDEyNTE3LDQ1MzAsLTIxODgsLTc4NDgsLTU2ODQwLDAsNjAwNzg5CkVDWCwzLDAsNDExNjY3LDg4ODQzNSwzMzkzLC00ODYyLC0xMTQxOCwtMTY3MTYsLTIwODc4LDI0NzQ3LDAsLTIzMDY1LC0xNjA0OCwtMTIxNzgsLTEwMzI1LC0xMDE4NCwtMTI1MTQsLTIzODM5LDAsMCwtNjA4MjQsLTM4MDkwLC0yNzUxNSwtMjI2NTIsLTIxODE0LC0yNjA0NSwtNDYwNDUsMCwwLDE4NTIyNCw5NDg4OCw0NzU4OCwxNTMxOCwtNjY0OSwtMjA0NjAsLTI4MjE4LC0xNDgwNDQsMCwtMzY3OTUsLTI4NjQ4NCwxOTU4Nyw5MDM0LDI0MCwtNzE1MCwtMTMzMzAsLTY2ODY0LDAsMjMxMjU4LDU1ODY4OQpFQ1gsNCwwLDQxMTc3NywyNjc5OTEsODM4MDAyLC0xNDIzNywtMjIzNzgsLTI4OTUwLC0zNDA0MCwxMjQ0LDAsLTIzMDYzLC0xNjA0NywtMTIxNzIsLTEwMzIyLC0xMDE4MSwtMTI1MTAsLTIzODMxLDAsMCwtNjA4NDUsLTM4MTEzLC0yNzQ5NywtMjI2NTQsLTIxODEzLC0yNjAzOCwtNDYwMzYsMCwwLDE4NTI1Miw5NDg4Myw0NzU5OSwxNTMyMiwtNjY0NSwtMjA0NzAsLTI4MjIwLC0xNDgwMTAsMCwtMzcxNTEsLTM4MTQ0LC0yOTY0OTQsNTQ0MSwtNDA3OCwtMTIxMzYsLTE4ODQwLC03Njk2NiwwLDIzNDc0OSwxNjA0ODQsNTM4NzMwCkVDWCw1LDAsNDExNzY3LDI2ODA2MSwxOTQxNjcsODAyNDE3LC0zMzMzMiwtNDExODYsLTQ3MjA5LC0yMjI1NywwLC0yMzA2NywtMTYwNDcsLTEyMTc2LC0xMDMxOCwtMTAxODEsLTEyNTExLC0yMzgzMywwLDAsLTYwODY3LC0zODExMiwtMjc1MTUsLTIyNjM2LC0yMTgxNSwtMjYwMzksLTQ2MDM5LDAsMCwxODUzMDUsOTQ4NzMsNDc1OTIsMTUzMzEsLTY2NDMsLTIwNDY3LC0yODIxOSwtMTQ4MDEyLDAsLTM3Mzk1LC00MDc1MSwtNDUwMDksLTMwODE4MiwtODQ1MCwtMTcxMTQsLTI0MzQzLC04NzA1NiwwLDIzODE5NSwxNjM2NTIsMTI1NTgyLDUyNzM3NQpFQ1gsNiwwLDQxMTc3MCwyNjgwNjQsMTk0MTc2LDE0NjAyMiw3NzM1OTMsLTUzNDE2LC02MDM3NCwtNDU3NTUsMCwtMjMwNTksLTE2MDQzLC0xMjE3NCwtMTAzMTksLTEwMTc2LC0xMjUxMCwtMjM4MTYsMCwwLC02MDg3NiwtMzgxMjIsLTI3NTIyLC0yMjY2MiwtMjE4MDQsLTI2MDQ2LC00NjAxNCwwLDAsMTg1MjkyLDk0ODc4LDQ3NTkzLDE1MzI1LC02NjM3LC0yMDQ3MSwtMjgyOTMsLTE0Nzk1MywwLC0zNzY0NywtNDMyNTEsLTQ5NDQzLC01NTQxNCwtMzIxMTMyLC0yMjE0NywtMjk4NTIsLTk3MTM4LDAsMjQxNjQxLDE2NjcxOCwxMjg3NDQsMTA1MzU1LDUyMDQyMwpFQ1gsNywwLDQxMTc4OSwyNjgwODIsMTk0MTk1LDE0NjIxMywxMTAzOTIsNzQ4MDA3LC03MzUzMSwtNjkyNDksMCwtMjMwNTksLTE2MDQ0LC0xMjE3NCwtMTAzMTksLTEwMTgwLC0xMjUwOCwtMjM4MjAsMCwwLC02MDg3OCwtMzgxMjgsLTI3NTI1LC0yMjY2NywtMjE4MjgsLTI2MDMxLC00NjAxOSwwLDAsMTg1Mjg0LDk0ODg1LDQ3NTkxLDE1MzIxLC02NjQ4LC0yMDQ2NiwtMjgyODcsLTE0Nzk2NywwLC0zNzg5MywtNDU3NDUsLTUzNzgwLC02MTQ1MCwtNjgxNTMsLTMzNDY5OSwtMzU0MDcsLTEwNzIyMSwwLDI0NTA3NywxNjk3NzQsMTMxNzk0LDEwODcxNyw5Mjc3Nyw1MTU4MDYKRUNYLDgsMCw0MTE3OTIsMjY4MDY3LDE5NDE3NCwxNDYyMDAsMTEwNDgyLDgxNTc4LDcyNTE1OSwtOTI3NTUsMCwtMjMwNDQsLTE2MDM1LC0xMjE2NSwtMTAzMTYsLTEwMTc3LC0xMjUxMSwtMjM4MTAsMCwwLC02MDg4MCwtMzgxMzcsLTI3NTIxLC0yMjY3NSwtMjE4MzYsLTI2MDY1LC00NjAxMSwwLDAsMTg1Mjc5LDk0OTEzLDQ3NTk5LDE1MzczLC02NjAzLC0yMDQzMCwtMjgyODMsLTE0Nzk3OSwwLC0zODEwMywtNDgyMjEsLTU4MTA5LC02NzM2NSwtNzU1MzIsLTgyMTgyLC0zNDgyMTMsLTExNzM4NiwwLDI0ODQ4NywxNzI4MjAsMTM0ODQ0LDExMTg5NSw5NjI5Miw4NDYzMSw1MTI2OTUKRUNYLDksMCwyNzMwODMsMTc3ODMwLDEyODc5Nyw5Njk3MCw3MzI2OCw1NDEyOCwzNzg5OSw1ODc1NTksMCw0MCwzMCwyMCwyMywyMiwyMywzMCwwLDAsLTQ3LC0yOCwtOSwtMjMsLTE0LDE0LDIsMCwwLC01MSwtNDUsLTQ4LC0yOCwtMzUsLTYwLDE2LDg5LDAsLTM1NTg4LC01MTgwMiwtNjY1NjgsLTc5OTQxLC05MTYwNSwtMTAxMjM2LC0xMDg0ODQsLTI3MzQ0MSwwLDIxMjA3OSwxNTI0NDcsMTIzODU0LDEwNzU0Miw5NzEzOSw4OTg3OCw4NDI2OSw0MTk0ODMKRVhZLDEsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMApFWFksMiwwLDEwMzk3Nyw2NzYwNSw0ODk5NSwzNjg4NCwyNzg4MCwyMDYxOCwxNDQ5NywtOTIwNTQsMCw2MTcsNDI4LDMyNywyNzksMjc4LDM0NCw2NTIsMCwwLDE3MzksMTA5MSw3OTAsNjQ4LDYxOSw3MzQsMTMwOCwwLDAsLTc3ODAsLTY5MDAsLTY2NTAsLTYxMzYsLTUzNDQsLTQ0NTUsLTM2MjAsLTIzNjIsMCwzMDc3LDIzMjYsMTg1NCwxNTA4LDEyMzUsMTAwMyw4MDMsLTI3NTQsMCwtMzgyOCwtMjUyOSwtMTg0MiwtMTQwNiwtMTA5MiwtODQ0LC02MzQsNDQwMSwwLDIxMzI0MwpFWFksMywwLDk2NTE3LDYyODIxLDQ1NTExLDM0MjY1LDI1ODk1LDE5MTQyLDEzNDc0LC04NTQ4MiwwLDExMDUsNzU2LDU3Niw0OTMsNDg3LDU5OCwxMTQyLDAsMCwzMDA1LDE4NzgsMTM1NywxMTE4LDEwNzYsMTI4MiwyMjczLDAsMCwtOTQ3NywtNTM2OSwtMzI1NywtMTc1NSwtNjU1LDEwNiw1OTcsNjA1NywwLDQxODUsMzE3MywyNTI4LDIwNjAsMTY4OSwxMzc2LDExMDgsLTM3OTAsMCwtNzY4MCwtNTA4MCwtMzcwMiwtMjgxNywtMjE3OSwtMTY3OSwtMTI3Myw4NzMxLDAsNTQ0NjcsMjA5MzkyCkVYWSw0LDAsODkxMzAsNTgwMDAsNDIwMjIsMzE2MzUsMjM5MDgsMTc2NzQsMTI0MzAsLTc4OTE2LDAsMTU4MCwxMDk4LDgyNiw3MDIsNjk4LDg1NiwxNjM3LDAsMCw0MjY1LDI2NzEsMTkyNiwxNTg1LDE1MjcsMTgyMSwzMjI2LDAsMCwtMTM1NjQsLTc3MzYsLTQ3NDYsLTI2MTIsLTEwMzksNTUsNzY3LDg1MTMsMCw1MzA3LDQwMTYsMzE5NywyNjAyLDIxMzAsMTcyOCwxMzgwLC00ODU0LDAsLTExNTI2LC03NjI2LC01NTYxLC00MjM1LC0zMjgwLC0yNTM0LC0xOTMwLDEzMDY0LDAsNTkwNDQsNDE3ODEsMjAyNjcwCkVYWSw1LDAsODE3NDAsNTMxNzgsMzg1MjgsMjkwMDcsMjE5MjEsMTYyMDUsMTE0MDEsLTcyMzcyLDAsMjA1OSwxNDMwLDEwODYsOTE2LDkwNCwxMTE3LDIxMzAsMCwwLDU1MjcsMzQ2MSwyNTAwLDIwNTUsMTk3OCwyMzYyLDQxODAsMCwwLC0xNzY0NiwtMTAwOTEsLTYyMTcsLTM0NDksLTE0MDUsMjIsOTUzLDEwOTk1LDAsNjQzMyw0ODYzLDM4NzEsMzE1MSwyNTgwLDIwOTMsMTY3MiwtNTg4NSwwLC0xNTM4MCwtMTAxNzAsLTc0MTcsLTU2NDgsLTQzNzQsLTMzODEsLTI1NzcsMTc0MTIsMCw2MzU5NSw0MTM5MywyNTQwNSwxOTQyODAKRVhZLDYsMCw3NDMyNiw0ODM1NSwzNTAzNSwyNjM3NiwxOTkzNSwxNDczNywxMDM1MywtNjU4MDQsMCwyNTM1LDE3NjIsMTMzNywxMTM2LDExMTUsMTM3MywyNjIzLDAsMCw2Nzg1LDQyNDksMzA2OCwyNTI2LDI0MjksMjkwMCw1MTMxLDAsMCwtMjE3MTUsLTEyNDQwLC03Njg1LC00Mjg0LC0xNzcwLC0xMiwxMTM4LDEzNDY4LDAsNzU1NSw1NzE0LDQ1NDgsMzcwMiwzMDMwLDI0NTksMTk1MiwtNjkwMywwLC0xOTIxNiwtMTI3MTAsLTkyNzAsLTcwNTgsLTU0NjYsLTQyMjUsLTMyMDQsMjE3NTEsMCw2ODE0Nyw0MDk3NywyMDkwNSw1NTg3LDE4MzE0MwpFWFksNywwLDY2OTI2LDQzNTM3LDMxNTQ2LDIzNzQ5LDE3OTQ5LDEzMjcyLDkzMjksLTU5MjU1LDAsMzAxMywyMDk0LDE1ODksMTM0OSwxMzM1LDE2MzMsMzExMywwLDAsODA0Niw1MDM5LDM2MzksMjk5NSwyODg0LDM0NDAsNjA4MywwLDAsLTI1Nzk4LC0xNDc5OSwtOTE2MiwtNTEyNywtMjE0MSwtNTEsMTMxOCwxNTk0MiwwLDg2NzIsNjU2MCw1MjI1LDQyNTUsMzQ4NiwyODI3LDIyNDYsLTc5NDAsMCwtMjMwNjYsLTE1MjU1LC0xMTEyNCwtODQ2OCwtNjU1NywtNTA2OCwtMzg1MCwyNjA5OSwwLDcyNzAwLDQwNTYyLDE2Mzc4LC0yODcyLC0yMTQ2OSwxNjQ5NDIKRVhZLDgsMCw1OTUxOCwzODcxNCwyODA1MywyMTExOCwxNTk2MSwxMTgwMiw4MzA0LC01MjcwNywwLDM0OTQsMjQyOCwxODQzLDE1NjQsMTU0NCwxOTAwLDM2MTAsMCwwLDkzMTIsNTgzMiw0MjEyLDM0NjYsMzMzNSwzOTgzLDcwMzksMCwwLC0yNzUzNywtMTMzMTcsLTU4MjMsLTc5OSwyNTA0LDQ0NzEsNTQ5MywyNDMwMCwwLDk4MTYsNzQyOCw1OTA4LDQ4MTYsMzkzOSwzMjAwLDI1NTAsLTg5MTksMCwtMjY5MDYsLTE3Nzk5LC0xMjk3NSwtOTg5OSwtNzY3NCwtNTk0MiwtNDUwNSwzMDUwMiwwLDc4MTE4LDQwMDc1LDExODU3LC0xMTI5NiwtMzQ4MDQsLTY5NTIxLDExNzQyOQpFWFksOSwwLDUxODQxLDMzNzIyLDI0NDM2LDE4Mzk3LDEzOTA1LDEwMjgxLDcyMzUsLTQ1OTAyLDAsLTMzNTEsLTIzMzUsLTE3NzEsLTE1MDEsLTE0NzgsLTE4MTQsLTM0NTEsMCwwLC04ODMwLC01NTMwLC0zOTkzLC0zMjg3LC0zMTY3LC0zNzg1LC02NjgwLDAsMCwyNTAxNiwxMDcwNCwzMDY3LC0xODk5LC00OTYwLC02NTk5LC03Mjg4LC0yNjE3OCwwLC03ODYwLC01OTQ1LC00NzI3LC0zODUzLC0zMTUxLC0yNTU2LC0yMDIyLDcyMTEsMCwyNjkyNCwxNzgxMSwxMjk4OCw5OTAxLDc2NzIsNTk0MSw0NTEwLC0zMDQzMSwwLDg5OTUxLDU0NTYwLDI4MzU5LDg1MTIsLTg5NDgsLTMwMzMwLC04ODA3MiwwCkVZWSwxLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAKRVlZLDIsMCwxMTQ0NTgsLTMwMCw4MjgsMTcwOCwyNDE3LDI5OTIsMzQ0MiwtMjQzNSwwLDMyNTI0LDIyNjEyLDE3MTYwLDE0NTUxLDE0MzU0LDE3NjU1LDMzNTg2LDAsMCw0OTU3LDMxMDEsMjI0MCwxODQ1LDE3ODAsMjEyNywzNzU2LDAsMCwxMjEyMCw2MTk0LDMxMTEsMTAwMywtNDMwLC0xMzMyLC0xODUyLC05Njg4LDAsMTk4NDUsMzU5NCwzOTAxLDQyMzgsNDU0Niw0Nzk4LDQ5NzIsNTM3OCwwLC0yNjUzNCwtNTUzOCwtNDUxOSwtMzk0MywtMzU3NywtMzMyNiwtMzEzMywtMTMzOCwwLDUsLTEsLTIsMSwwLDAsMCwwLDAsMTM4MzU2CkVZWSwzLDAsNDU0NzYsMTA4NjU3LDMwMjAsNDQ0Niw1NjE2LDY1NjEsNzI4OSw0NDE3LDAsMzI0OTksMjI2MjgsMTcxNjEsMTQ1NTIsMTQzNTUsMTc2NTgsMzM1ODcsMCwwLDQ5NTcsMzExMCwyMjQyLDE4NDYsMTc3OCwyMTIyLDM3NTIsMCwwLDEyMTA1LDYxOTgsMzEwNSw5OTYsLTQzOSwtMTM0MiwtMTg0OSwtOTY5MSwwLDc5MjEsMjAxMjgsNTA4MSw1ODQ3LDY1MjQsNzA4Miw3NDk3LDEwMDA3LDAsLTE2NDAzLC0yNDM3NCwtNTgyMiwtNTMwMiwtNTAxNCwtNDg1MCwtNDczMSwtNTI5NSwwLDE5LC01LC0xLDEsMCwwLC0zLDAsMCwzNDE1MCwxMzQ2OTAKRVlZLDQsMCw0Njc5OCwzNDcwOSwxMDg2ODAsNzE3OSw4ODE3LDEwMTMxLDExMTM1LDExMjgwLDAsMzI1MDYsMjI2MjMsMTcxNzAsMTQ1NTQsMTQzNTYsMTc2NjMsMzM1ODMsMCwwLDQ5NTksMzEwOCwyMjQ2LDE4NDcsMTc3OCwyMTIxLDM3NTEsMCwwLDEyMTExLDYxOTksMzEwNyw5OTcsLTQzOCwtMTM0MywtMTg0OSwtOTY5MSwwLDc5OTQsODQxOSwyMTgxMSw3NDU3LDg1MDMsOTM2NywxMDAyMywxNDYzNiwwLC0xNzk3NiwtMTMxODcsLTI0MDMxLC02NjYwLC02NDUyLC02Mzc0LC02MzMwLC05MjQ5LDAsMjcsLTMsLTUsMiwwLDAsLTUsMCwwLDM0NTk4LDI3OTM1LDEzMjY2MgpFWVksNSwwLDQ4MTEwLDM2OTkyLDMyNzE2LDExMTQwMCwxMjAwNywxMzcwNCwxNDk3OSwxODE0MSwwLDMyNTE0LDIyNjIzLDE3MTYzLDE0NTYxLDE0MzU2LDE3NjYzLDMzNTkwLDAsMCw0OTYyLDMxMDksMjI0NCwxODUxLDE3NzksMjEyMSwzNzUxLDAsMCwxMjExNiw2MTk3LDMxMDYsOTk2LC00MzksLTEzNDMsLTE4NDksLTk2ODksMCw4MDY0LDkxNTAsMTAzOTAsMjQ0NTMsMTA0ODEsMTE2NTEsMTI1NDgsMTkyNjQsMCwtMTk1NTAsLTE0NTkxLC0xMjM3MSwtMjQ1NzQsLTc4ODcsLTc4OTUsLTc5MzIsLTEzMjAxLDAsMzMsLTMsLTEsLTIsMCwwLC02LDAsMCwzNTAyNCwyODY0OCwyNDUxMywxMzE1MjYKRVlZLDYsMCw0OTQxNywzOTI2MywzNTg0OSwzNDY3NCwxMTU2NjMsMTcyNzEsMTg4MjAsMjUwMDYsMCwzMjUxMCwyMjYyMywxNzE2MywxNDU1NCwxNDM2NCwxNzY2NSwzMzU4MCwwLDAsNDk2MywzMTExLDIyNDUsMTg0OSwxNzgzLDIxMjIsMzc0NiwwLDAsMTIxMTIsNjE5NiwzMTA1LDk5NiwtNDM5LC0xMzQzLC0xODU4LC05Njg1LDAsODEzMyw5ODc1LDExNjU5LDEzMzUyLDI3NzU0LDEzOTM1LDE1MDc0LDIzODk1LDAsLTIxMTIxLC0xNTk5MCwtMTM3NzMsLTEyNjg5LC0yNTY1NSwtOTQxNSwtOTUzNCwtMTcxNTgsMCwzOSwtNCwtMSwyLC0zLDAsLTcsMCwwLDM1NDU2LDI5MzU1LDI1NDYzLDIyNjE1LDEzMDkxMApFWVksNywwLDUwNzMwLDQxNTM3LDM4OTc4LDM4NTY4LDM4NzczLDEyMDc5MiwyMjY0OCwzMTg2OSwwLDMyNTE0LDIyNjI0LDE3MTY0LDE0NTU0LDE0MzU2LDE3NjcxLDMzNTg5LDAsMCw0OTY0LDMxMTAsMjI0NSwxODQ5LDE3ODAsMjEyNSwzNzQ3LDAsMCwxMjExMyw2MTk4LDMxMDcsOTk4LC00MzcsLTEzNDIsLTE4NTUsLTk2ODMsMCw4MjAyLDEwNjAyLDEyOTI1LDE1MDgzLDE2OTc2LDMxNDgwLDE3NTk3LDI4NTI0LDAsLTIyNjk0LC0xNzM5MiwtMTUxNzEsLTE0MTUxLC0xMzY3NiwtMjcxMjcsLTExMTMzLC0yMTExMSwwLDQ3LC01LC0xLDIsMSwtMywtOCwwLDAsMzU4ODYsMzAwNjEsMjY0MDgsMjM3OTEsMjE2OTIsMTMwNjIzCkVZWSw4LDAsNTIwNDYsNDM4MTQsNDIxMDksNDI0NjIsNDMzMjQsNDQwMTAsMTI2MjI4LDM4NzIzLDAsMzI1MTksMjI2MjgsMTcxNjMsMTQ1NTksMTQzNjEsMTc2NzMsMzM2MTQsMCwwLDQ5NzEsMzExNCwyMjQ2LDE4NTEsMTc4MCwyMTIwLDM3NDcsMCwwLDEyMTEyLDYxOTgsMzEwMSw5OTYsLTQ0MiwtMTM0NCwtMTg1OCwtOTY5MiwwLDgyNzEsMTEzMjksMTQxOTIsMTY4MTMsMTkxMDUsMjA5OTMsMzUzNzEsMzMxNTYsMCwtMjQyNjgsLTE4Nzk1LC0xNjU3MiwtMTU2MTEsLTE1MjI0LC0xNTExNiwtMjg4MzEsLTI1MDYyLDAsNjAsLTQsLTEsMywyLDEsLTE0LDAsMCwzNjMxNiwzMDc2NiwyNzM1MiwyNDk0MywyMzAyMywyMTI5MCwxMzA1MzUKRVlZLDksMCwyNzU5NywyOTMyMCwzMzA5MSwzNzIwNiw0MDk2MSw0Mzk4MSw0NjA4MywxMTQ3MzMsMCwxMSwyLDIsMCwtMywxMywxOCwwLDAsMTksMTEsNiw5LDgsNCw1LDAsMCwxMywzLDIsMiwxLC0zLC0xLC0xMiwwLDM2MTMsODg0MSwxMzI2NSwxNzEyNywyMDQ1MiwyMzIwNywyNTM1NCw1MzE3NSwwLC0yMTEwNCwtMTcyNzcsLTE2MDY4LC0xNTg1NCwtMTYwNzIsLTE2NDc4LC0xNjkwNiwtNTA1MzgsMCw4MCwtNywtMywzLDEsMSwtMTEsMCwwLDI5MjcyLDI1NzYyLDIzNzk0LDIyNTE5LDIxNTMwLDIwNjA1LDE5NjUzLDgyMTQzCkVaWSwxLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAKRVpZLDIsMCw1LDIsMiwxLDEsLTIsNSwtNSwwLDE5MzE2Niw1NDY3LDQxNTcsMzUyNiwzNDc4LDQyODAsODEyMywwLDAsODQ2NzIsNzU3MSw1NDY4LDQ1MDEsNDMzNiw1MTg0LDkxNDAsMCwwLDMyODMzLDk5OTAsNDQyOSw2OTUsLTE3NjQsLTMyMzksLTQwMTgsLTE3MjEyLDAsLTEyOTYsLTk3NCwtNzc2LC02MzMsLTUxOCwtNDE4LC0zMzQsMTE4NywwLDE3MjIsMTEzNSw4MjgsNjMyLDQ4OSwzNzgsMjg3LC0xOTQzLDAsLTEsMCwwLDAsMCwwLC0xLDAsMCwyNDQwLDE4ODIsMTUwNCwxMjI1LDk4Nyw3ODcsNjA0LC0yODIwLDAsOTkyNzcKRVpZLDMsMCwxLDMsMCwwLDAsLTQsNywtNCwwLDcwMTcwLDE4MjE4MSw0MTQxLDM1MjQsMzQ3OCw0Mjg0LDgxMDksMCwwLDQzMDU3LDczOTkyLDU0NjMsNDQ5OSw0MzMzLDUxODYsOTEzMCwwLDAsMjcwNTEsMjAzMzAsMzUzNywtMzIyLC0yNzg1LC00MTkwLC00ODcwLC0xNzg1NSwwLC0xMjkwLC05NzgsLTc3NywtNjMyLC01MTgsLTQxNywtMzM4LDExODcsMCwxNzE4LDExMzksODI5LDYzMiw0OTAsMzc4LDI4OCwtMTk0NCwwLDAsLTIsMCwwLDAsMCwtMSwwLDAsMjQzNCwxODg2LDE1MDYsMTIyNCw5ODcsNzg4LDYwNSwtMjgyMSwwLDI4NDU4LDk2MzU2CkVaWSw0LDAsMSwxLDIsMCwwLC01LDgsLTQsMCw3Mzc2OSw0ODgyOCwxNzMxMjcsMzUwNywzNDc3LDQyODcsODA5OCwwLDAsNDQyNzgsMjY4NDgsNjgwNjksNDQ5NCw0MzM0LDUxODksOTEyNywwLDAsMjcyNjIsMTM2MjMsMTMzNDEsLTEzMzMsLTM4MDAsLTUxMzcsLTU3MjEsLTE4NTAzLDAsLTEyOTEsLTk3NiwtNzc4LC02MzIsLTUxNywtNDE2LC0zMzgsMTE4OCwwLDE3MTksMTEzNyw4MzEsNjMxLDQ4OSwzNzgsMjg3LC0xOTQ0LDAsMCwtMSwtMiwtMSwwLDAsLTIsMCwwLDI0MzYsMTg4NCwxNTA3LDEyMjMsOTg3LDc4Nyw2MDIsLTI4MjEsMCwzMDUzNSwyMTAxMyw5MjgzMgpFWlksNSwwLDAsMSwwLDIsMCwtNCw3LC0zLDAsNzczNDksNDgyMDIsMzA1MDAsMTY0NzQ1LDM0NDcsNDI4NSw4MDk0LDAsMCw0NTQ5MSwyNjUxMiwxNjk3MCw2MzkxNSw0MzIzLDUxODcsOTEyOCwwLDAsMjc0NzMsMTM2MjAsNjM0Miw4MzIwLC00ODIxLC02MDg3LC02NTcyLC0xOTE1NCwwLC0xMjkwLC05NzYsLTc3NiwtNjM0LC01MTcsLTQxNiwtMzM4LDExODgsMCwxNzE4LDExMzcsODI5LDYzMyw0ODksMzc4LDI4OCwtMTk0NCwwLDAsLTEsLTEsLTEsLTEsMCwtMSwwLDAsMjQzNSwxODg0LDE1MDYsMTIyNSw5ODcsNzg4LDYwNSwtMjgyMSwwLDMyNTk2LDIwNzcwLDEyODEwLDg4ODMyCkVaWSw2LDAsMCwxLDAsMCwxLC00LDYsLTMsMCw4MDkyOCw0NzU2MSwyNjY1MiwxMjM1NiwxNTU0NjUsNDI2OSw4MDg5LDAsMCw0NjcwMiwyNjE2NywxNTUxOSw5MDg5LDYwMzEyLDUxODAsOTEyNywwLDAsMjc2ODQsMTM2MTYsNjIxOCwxMjM0LDQ4MjQsLTcwMzgsLTc0MjMsLTE5ODA0LDAsLTEyOTAsLTk3NiwtNzc2LC02MzIsLTUxOSwtNDE3LC0zMzcsMTE4NywwLDE3MTgsMTEzNyw4MjksNjMyLDQ5MSwzNzgsMjg4LC0xOTQ1LDAsLTEsLTEsMCwtMSwtMiwtMSwwLDAsMCwyNDM0LDE4ODMsMTUwNiwxMjIzLDk4OSw3ODcsNjA2LC0yODI0LDAsMzQ2NTYsMjA1MTQsMTA3MzAsMzUyMCw4Mzc1MQpFWlksNywwLC0xLDAsMCwwLC0xLC0yLDQsLTIsMCw4NDUxMiw0NjkyNCwyMjgwMiw1NDUxLC05NTc5LDE0MjIzNyw4MDcyLDAsMCw0NzkxNSwyNTgyMiwxNDA2Nyw2NTg1LDk2MSw1NjI3Miw5MTIyLDAsMCwyNzg5NSwxMzYxMiw2MDk1LDEwNDIsLTIyOTUsMjYyNiwtODI3NSwtMjA0NTcsMCwtMTI5MSwtOTc1LC03NzUsLTYzMSwtNTE3LC00MTksLTMzNiwxMTg3LDAsMTcxOSwxMTM2LDgyOCw2MzEsNDg5LDM3OSwyODgsLTE5NDUsMCwtMiwtMSwwLDAsLTEsLTEsLTEsMCwwLDI0MzUsMTg4MSwxNTA0LDEyMjEsOTg2LDc4Nyw2MDYsLTI4MjYsMCwzNjcxOCwyMDI1OCw4NjM5LC0zMDgsLTg2OTEsNzU2OTIKRVpZLDgsMCwxLDEsMSwwLDAsLTIsNiwtMywwLDg4MDkzLDQ2MjgzLDE4OTUwLC0xNDY4LC0yMDMzMiwtNDUxNzQsMTEzMTQzLDAsMCw0OTEzMywyNTQ4MSwxMjYxNSw0MDc2LC0yODY5LC0xMDY0Nyw0OTYzMywwLDAsMjgxMTUsMTM2MTEsNTk3MSw4NDgsLTI1MjAsLTQ1MzAsMTM5OCwtMjExMTgsMCwtMTI5MiwtOTc3LC03NzcsLTYzMywtNTE1LC00MTYsLTMzNSwxMTg2LDAsMTcyMSwxMTM5LDgzMCw2MzMsNDg4LDM3NywyODgsLTE5NDQsMCwtMSwtMSwwLDAsMCwtMSwtMiwwLDAsMjQzOSwxODg1LDE1MDgsMTIyNCw5ODQsNzg0LDYwMywtMjgyMywwLDM4Nzc1LDE5OTk3LDY1NDQsLTQxNjQsLTE0NzQ5LC0yOTg2MSw1NTY0OQpFWlksOSwwLDQsMywyLDEsMSwtMSwxLC0zLDAsNjk4NDQsMzczMzMsMTYxOTQsNTcwLC0xMzYxMSwtMzE4ODIsLTc4NzQ0LDAsMCwyMzYyMCwxMDgyMywzNDc1LC0xODc0LC02OTA1LC0xMzY2NywtMzAzNjYsMCwwLDMwMTAsNjQ1LC02NTUsLTE0MzgsLTE4MzUsLTE5NjQsLTE5MzQsNDU1NSwwLC0zLDAsLTEsLTEsLTIsMCwwLDEsMCwxLC0yLDAsMCwxLDAsLTEsMSwwLDEsMCwwLDAsMSwxLDAsMCwwLDIsMCwtMSwzLDMsMywtMSw2LDAsNDAyMTYsMjMxNzYsMTEyOTgsMjM5NywtNTUzMCwtMTU0NTAsLTQxNzM3LDAKRUFZLDEsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMApFQVksMiwwLDMzNjkwOSwtNzgyMywtNjk4MSwtNjYwMiwtNjQyMiwtNjI2MCwtNjA4MCwtMjg2OTksMCwzMTU2OCwyMTkzMywxNjY0NiwxNDExNiwxMzkyNSwxNzEyMSwzMjU5MywwLDAsLTg2MTc3LC01Mzk1MywtMzg5NjcsLTMyMDY4LC0zMDg4NCwtMzY5MTIsLTY1MTg2LDAsMCwxNjE1MzQsODI2MzEsNDE0NzIsMTMzNDUsLTU3ODQsLTE3Nzg2LC0yNDY0MiwtMTI5MDQ5LDAsLTIxMTIyNSw0MDI2MywzMjE1NSwyNjI1NiwyMTU1MSwxNzU1MiwxNDAzMSwtMjQ1MzgsMCwxODQ5MDYsLTI5NTg4LC0yMjYzMywtMTgzNDYsLTE1MzY5LC0xMzEyMSwtMTEzMjEsMTcyNDIsMCw0NiwyLDAsMCwzLDIsLTEyLDAsMCwxODEzMzQsLTYzOTYsLTUwMzQsLTM5ODgsLTMxMjYsLTIzODksLTE3NDAsMjQwODIsMCwtMTc2NSwtMTMwMywtMTAyMCwtODgxLC04ODIsLTExMDYsLTIyMzYsMCwwLDI3NzgwOApFQVksMywwLDEyNzQ1MywzMTAwNzEsLTk3NjAsLTEwMDM0LC0xMDQzMywtMTA3MzYsLTEwODk4LC0zNzMzNSwwLDMxNTMwLDIxOTY1LDE2NjQ1LDE0MTE2LDEzOTI0LDE3MTE3LDMyNTkyLDAsMCwtODYxNDgsLTUzOTUwLC0zODk3NCwtMzIwODIsLTMwODk3LC0zNjkyMCwtNjUyMTEsMCwwLDE2MTQ0Myw4MjY5Myw0MTQ3NCwxMzM0NCwtNTgwMiwtMTc4MjYsLTI0NjI2LC0xMjkwNjYsMCwtMTg1MzYsLTIxNDczNywzMTk3MiwyNjAzMywyMTI3MSwxNzIyMSwxMzY2OCwtMjUxOTQsMCw0MzUyOCwxODE1NTEsLTIzNjE1LC0xOTM0MywtMTY0MjAsLTE0MjMxLC0xMjQ4OCwxNDM2MSwwLDYzLDExLDAsMCwzLDIsLTEzLDAsMCwzODE2NiwxNzc4MDksLTU2MzgsLTQ3NDQsLTM5OTYsLTMzNTEsLTI3NzAsMjIwOTUsMCwtMTc3MSwtMTI5MiwtMTAxOCwtODc5LC04NzksLTExMDEsLTIyMzEsMCwwLDczMjA2LDI2ODA4MgpFQVksNCwwLDEyNzQ4NCw4Mjk1NywyOTU3NTgsLTEzNDk5LC0xNDQ0MSwtMTUyMTEsLTE1NzE1LC00NTkzMCwwLDMxNTQ2LDIxOTU0LDE2NjczLDE0MTIxLDEzOTI5LDE3MTIzLDMyNTk4LDAsMCwtODYxNjYsLTUzOTczLC0zODk0NywtMzIwODAsLTMwODk0LC0zNjkxNywtNjUxOTIsMCwwLDE2MTQ3NSw4MjY5OSw0MTQ3OCwxMzM1MiwtNTc5NSwtMTc4MjYsLTI0NjMzLC0xMjkwMzksMCwtMTg3MDEsLTE1NzcxLC0yMTgxMzQsMjU3OTgsMjA5NjcsMTY4NzAsMTMyODUsLTI1ODk4LDAsNDM3OTYsMjk0MzUsMTc5OTY5LC0yMDM2NSwtMTc0NjEsLTE1MzMzLC0xMzY0OSwxMTQ5MSwwLDg2LDcsNSwxLDQsNiwtMTcsMCwwLDM4NDk5LDMwOTkyLDE3NTYzOCwtNTQ2MSwtNDg1MSwtNDMwMCwtMzc5MCwyMDEyMSwwLC0xNzY5LC0xMzAxLC0xMDA1LC04NzksLTg4MSwtMTEwMiwtMjIzMywwLDAsNzMzMzAsNTYwODEsMjYyMjcxCkVBWSw1LDAsMTI3NDk0LDgyOTgxLDYwMDkwLDI4NTQ4MywtMTg0ODcsLTE5Njg2LC0yMDUzMiwtNTQ1NDEsMCwzMTU1MywyMTk1MSwxNjY1MywxNDE0MywxMzkyOSwxNzEyMywzMjYwMywwLDAsLTg2MTkzLC01Mzk3NSwtMzg5NzEsLTMyMDU2LC0zMDg5NiwtMzY5MTksLTY1MjAyLDAsMCwxNjE1MjMsODI2OTEsNDE0NzYsMTMzNDksLTU3OTQsLTE3ODI0LC0yNDYyOSwtMTI5MDQzLDAsLTE4Nzg5LC0xNjczNSwtMTU4ODYsLTIyMTY1NiwyMDcwMCwxNjUyOSwxMjkwNiwtMjY2MDIsMCw0NDAzNSwyOTY3NywyMjIwOSwxNzg4NzEsLTE4NTUwLC0xNjQ0MCwtMTQ4MTQsODYyNywwLDEwMSw4LDEsNyw2LDEyLC0zMCwwLDAsMzg4MDMsMzE1MDMsMjY3NTIsMTc0MTEzLC01Njg0LC01MjU0LC00ODE0LDE4MTU2LDAsLTE3NzQsLTEzMDMsLTEwMTcsLTg2OCwtODgxLC0xMTAyLC0yMjMxLDAsMCw3MzQxNSw1NjI0OSw0NTYwNywyNTg0MzAKRUFZLDYsMCwxMjc0ODUsODI5NzUsNjAwOTksNDUyNTYsMjc2ODQzLC0yNDE4NiwtMjUzNTMsLTYzMTMyLDAsMzE1NTMsMjE5NTEsMTY2NTMsMTQxMjMsMTM5NTIsMTcxMjUsMzI1OTIsMCwwLC04NjE5MCwtNTM5NzksLTM4OTc1LC0zMjA4NCwtMzA4NzYsLTM2OTI0LC02NTE3MCwwLDAsMTYxNDk5LDgyNjg5LDQxNDc1LDEzMzQ4LC01Nzk5LC0xNzgyNiwtMjQ2OTMsLTEyODk4NywwLC0xODg4OCwtMTc2NTUsLTE3NDk5LC0xNzczMSwtMjI1Mzc4LDE2MjAxLDEyNTE5LC0yNzI5NiwwLDQ0Mjg0LDI5ODk2LDIyNDM5LDE3NzMxLDE3Nzk2MiwtMTc1NzYsLTE1OTczLDU3NTQsMCwxMTYsMTEsMiwzLDEyLDE1LC00MSwwLDAsMzkxMjEsMzIwMTksMjc0MzgsMjQwNDAsMTcyOTI1LC02MTcxLC01ODM0LDE2MTg5LDAsLTE3NzIsLTEzMDIsLTEwMTcsLTg3OSwtODcwLC0xMTAzLC0yMjI4LDAsMCw3MzQ5NCw1NjM1OCw0NTgwMCwzODU2OCwyNTU3MTAKRUFZLDcsMCwxMjc0OTMsODI5ODIsNjAxMDMsNDUyNjEsMzQxODYsMjY5MTc2LC0zMDIxOSwtNzE3NDAsMCwzMTU2MywyMTk1NywxNjY1NiwxNDEyNSwxMzkzMiwxNzE0NywzMjU5MCwwLDAsLTg2MTkzLC01Mzk4NCwtMzg5NzgsLTMyMDg5LC0zMDkwNSwtMzY5MDIsLTY1MTg2LDAsMCwxNjE1MDQsODI2OTksNDE0NzYsMTMzNDUsLTU4MDIsLTE3ODMzLC0yNDY4MCwtMTI5MDExLDAsLTE4OTc3LC0xODU3MSwtMTkwOTAsLTE5OTI0LC0yMDc1MywtMjI5Mjg5LDEyMTg0LC0yNzk5NiwwLDQ0NTIyLDMwMTA5LDIyNjUyLDE3OTc4LDE0Njc1LDE3NzEyOSwtMTcxOTAsMjg4NywwLDEzNCwxMywxLDMsNywyMCwtNDEsMCwwLDM5NDM1LDMyNTM2LDI4MTMwLDI0OTE1LDIyMzMzLDE3MTk1NCwtNjgzMSwxNDIyNywwLC0xNzc1LC0xMzA0LC0xMDE5LC04ODAsLTg4MiwtMTA5MiwtMjIyOCwwLDAsNzM1NzUsNTY0NjgsNDU5MzksMzg4MDAsMzM1NzEsMjUzNzIwCkVBWSw4LDAsMTI3NTA1LDgyOTkzLDYwMTA5LDQ1MjY2LDM0MTkyLDI1MjY1LDI2MjE1NywtODAzODcsMCwzMTU2OCwyMTk2MywxNjY1MywxNDEzMCwxMzkzNiwxNzEzMywzMjYxMSwwLDAsLTg2MjIxLC01NDAwNCwtMzg5ODIsLTMyMTA4LC0zMDkyNiwtMzY5NjUsLTY1MjIwLDAsMCwxNjE1NDQsODI3MzgsNDE0ODYsMTMzODksLTU3NzIsLTE3ODA1LC0yNDY5MCwtMTI5MDc0LDAsLTE5MDUxLC0xOTQ3MiwtMjA2NjUsLTIyMDgyLC0yMzQyMCwtMjQ0ODQsLTIzMzE4NywtMjg2OTcsMCw0NDc1NSwzMDMxOCwyMjg1OSwxODE5NSwxNDkxMiwxMjM4OSwxNzYzMTgsLTE2LDAsMTYxLDE4LDAsMiw2LDEwLC0yOSwwLDAsMzk3NTgsMzMwNTEsMjg4MTUsMjU3NTIsMjMyOTMsMjEwODUsMTcxMTAzLDEyMjg1LDAsLTE3NjgsLTEzMDAsLTEwMTQsLTg4MCwtODgzLC0xMTA3LC0yMjE3LDAsMCw3MzY0Niw1NjU3Miw0NjA3MywzODk2MywzMzgxMywyOTgzNywyNTIxOTQKRUFZLDksMCw1NTg5NywzNjM3MywyNjM0NCwxOTgzNSwxNDk4OSwxMTA3OSw3ODA5LDExOTkxMiwwLDQ2LDIyLDE0LDEzLDksNSwxNywwLDAsLTYzLC0zMywtMjEsLTIyLC0xNCwtMjQsLTUwLDAsMCwxMTIsMzYsNCwtNSwtMjgsLTM5LC0xMiwtODUsMCwtMjgwNTIsLTI2Mjc1LC0yNjA4MiwtMjY0OTEsLTI3MDIwLC0yNzQyMCwtMjc1ODcsLTExMjM4OSwwLDU1MDE4LDM3NTA0LDI4NTA4LDIyOTE3LDE5MDEwLDE2MDQ0LDEzNzI0LDEwMDIyMywwLDIzMSwxOCwtMiwwLDYsOSwtMjEsMCwwLDQ2NjgyLDM5MTA4LDM0MzYyLDMwOTY3LDI4MjM5LDI1ODE4LDIzNTIyLDExOTgzNiwwLC00LC0yLC0yLC0zLC0yLC0xLC02LDAsMCw1NDU3MSw0MjA5MiwzNDQ2NSwyOTMyMiwyNTYyNywyMjgzNSwyMDcxMCwxNTA0MTMKRUJZLDEsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMApFQlksMiwwLC05NDE2NywtNjEyMzIsLTQ0MzcxLC0zMzQwMywtMjUyNDcsLTE4Njc1LC0xMzEzMyw4MzMxMywwLDUyOTMsMzc0NiwyODIxLDIzOTIsMjM1OSwyOTExLDU1MTQsMCwwLDE3OTIzLDExMjQ4LDgxMTQsNjY3OSw2NDMzLDc2OTcsMTM1NjksMCwwLC0yMjY4NiwxODk1MSw0MjkyNyw1NTY5Nyw1OTc0OSw1ODE5Myw1MzgzOCwxMDgwMTcsMCw3MjgxNSw1NDkzNyw0MzcyMSwzNTYwMCwyOTEyMCwyMzYyNiwxODc2NiwtNjY5MDksMCwtMTYsLTgsLTEwLC04LC04LC03LC0xMywtOCwwLC01MzMyNSwtMTU1MywtMTE2MCwtOTQ0LC04ODQsLTEwMzMsLTExMzY4LDAsMCwzNywxOCwxNywxNiwxNywxNywyLDM4LDAsLTMxLDYsLTYsLTMsLTIsLTEsLTIsMCwwLC03LDQsLTEsMiwwLDAsMywyNiwwLDMwNDMzMApFQlksMywwLC05NDA5MywtNjEyMzAsLTQ0MzU3LC0zMzM5MSwtMjUyMzAsLTE4NjUxLC0xMzEwNiw4MzM4MCwwLDUyNjMsMzcwMywyODU4LDIzOTMsMjM2MCwyOTMwLDU1MDcsMCwwLDE3OTA3LDExMjMyLDgxMjcsNjY3OCw2NDMyLDc3MTIsMTM1NjAsMCwwLC0zNTAwMywtMTE1OCwxNzc1NSwyODY4NywzMzU4MywzNDQxMSwzMjk3Miw3NzI3NywwLDcyNzQ5LDU0OTYyLDQzNzExLDM1NTg3LDI5MTA0LDIzNjA5LDE4NzQ0LC02NjkyMCwwLDEwLC00LDEyLDE0LDE0LDE4LDI1LDM4LDAsLTE2NTU0LC01NjU2MCwtNjMxLC0xNDczLC0yNDk3LC00MjYxLC01ODU0LDAsMCwyOSw3LDYsNCwyLDQsLTE0LDMsMCwtMjYsLTE1LDksLTEsLTEsLTIsLTUsMCwwLC04LDUsMyw2LDcsOSwyMSw0MCwwLDkwNzk3LDMwNDk2MQpFQlksNCwwLC05NDExMywtNjEyNDIsLTQ0MzYwLC0zMzM5NiwtMjUyMzcsLTE4NjY1LC0xMzEwNyw4MzMxNywwLDUyODQsMzY3OCwyODA3LDI0MzQsMjM2MCwyOTQ1LDU1MDQsMCwwLDE3OTEyLDExMjIyLDgxMDgsNjY5Myw2NDMyLDc3MjIsMTM1NjAsMCwwLC0yNzUxNSwxMTA1NSwzMzA0NSw0NTA5OCw0OTQ3Nyw0ODg2MCw0NTY0MSw5NTk0OSwwLDcyNzY4LDU0OTU2LDQzNzM1LDM1NTk1LDI5MTEzLDIzNjIwLDE4NzM5LC02Njg5OCwwLDIsLTUsLTE0LDMsMSwyLDYsMywwLC0xNzE2MywtOTcyMywtNTUwNDUsLTE0MjgsLTI5MjcsLTUzNDksLTY1NzIsMCwwLDI5LDksMTIsNyw2LDcsLTcsLTIsMCwtMjMsLTksLTIwLDE1LC0yLC0yLC0yLDAsMCwtMTEsLTUsMCwtMSwtMiwtMiw1LDE4LDAsOTk3NDYsNTQ3NzAsMzAyMDc1CkVCWSw1LDAsLTk0MTI1LC02MTIzOCwtNDQzNjAsLTMzMzg3LC0yNTIzMywtMTg2NjMsLTEzMTEzLDgzMzI0LDAsNTI4NSwzNjg5LDI4MDksMjM2MiwyNDAzLDI5NDgsNTUxOCwwLDAsMTc5MTUsMTEyMjgsODExMCw2NjY4LDY0NDgsNzcyNCwxMzU3MywwLDAsLTIwMDM1LDIzMjY5LDQ4MzQwLDYxNTA2LDY1MzgwLDYzMzEzLDU4MzE4LDExNDYzMSwwLDcyNzk0LDU0OTYwLDQzNzI1LDM1NjEyLDI5MTE0LDIzNjIwLDE4NzQzLC02NjkxNSwwLDEsLTYsLTQsLTExLDAsMiw3LDUsMCwtMTc3NTksLTgzMDgsLTYzMDQsLTU0MDYyLC0zMzk2LC02NDM4LC03Mjg2LDAsMCwzMiwxMywxMywxNCw5LDgsLTIsLTYsMCwtMjEsLTExLDQsLTMyLDE1LC0zLC0xLDAsMCwtMTQsLTgsLTYsMiwtNCwtNCwzLDE4LDAsMTA4NjQzLDU2MDQyLDUwOTY4LDMwMTMyNgpFQlksNiwwLC05NDEwNCwtNjEyMzIsLTQ0MzU2LC0zMzM4NCwtMjUyMjUsLTE4NjYxLC0xMzA4NCw4MzI5MCwwLDUyODQsMzY4MSwyODIxLDIzNzUsMjMzNCwyOTgyLDU1MzEsMCwwLDE3OTExLDExMjI0LDgxMTMsNjY3Miw2NDIyLDc3MzUsMTM1ODAsMCwwLC0xMjUzOCwzNTQ5MSw2MzY0MSw3NzkyMCw4MTI3Niw3Nzc2Nyw3MDk5NSwxMzMyOTksMCw3Mjc4Nyw1NDk2MSw0MzcyNywzNTU5OSwyOTEzMSwyMzYyMSwxODcxNiwtNjY4OTQsMCwyLC03LC01LDAsLTE0LDEsOCw2LDAsLTE4MzU1LC02ODg0LC00NDY4LC0yNzcxLC01MzUwMiwtNzU2MCwtODAwMywwLDAsMzEsMTcsMTYsMTQsMTQsOSwyLC0xNCwwLC0yMCwtMTMsLTMsNSwtMjQsOCwxLDAsMCwtMTUsLTEwLC03LC0yLDAsLTQsMiwyNSwwLDExNzUzOSw1NzI2OSw1MzcxOSw1MDc5MCwzMDE4MDAKRUJZLDcsMCwtOTQxMDIsLTYxMjMxLC00NDM1MywtMzMzNzcsLTI1MjIyLC0xODY1MiwtMTMwOTcsODMyOTMsMCw1MjgyLDM2NzcsMjgyMiwyMzkwLDIzNDAsMjkyNiw1NTczLDAsMCwxNzkxMCwxMTIyMyw4MTE0LDY2NzcsNjQyNCw3NzE1LDEzNTk3LDAsMCwtNTA0NSw0NzcxNiw3ODk0NSw5NDM0MCw5NzE4MSw5MjIyMiw4MzY4MiwxNTE5NzcsMCw3Mjc5MSw1NDk2Nyw0MzczMywzNTYwMywyOTEyMiwyMzYzOSwxODczMywtNjY5MDcsMCwxMSwtNSwtMSw2LDQsLTcsNywxNCwwLC0xODk1NywtNTQ2MCwtMjYyOSwtNDEyLDE2MTQsLTUzMzM0LC04NzYzLDAsMCwzMCwyMCwxOSwxNiwxNCwxMiw5LC0yMywwLC0xOSwtMTYsLTQsLTMsMSwtMjUsMTUsMCwwLC0xOSwtMTQsLTgsMCwtMSwyLDIsMjcsMCwxMjY0MzIsNTg1MDIsNTY0MzEsNTQ4MDgsNTI3MjMsMzAyOTYwCkVCWSw4LDAsLTk0MTIyLC02MTI1MCwtNDQzNjMsLTMzNDA1LC0yNTI0OSwtMTg2ODQsLTEzMTEyLDgzMzM5LDAsNTI3OCwzNjc2LDI4MjYsMjM5NSwyMzYxLDI5NjIsNTUyNywwLDAsMTc5MTUsMTEyMjYsODExOCw2NjgxLDY0MzQsNzczMCwxMzU4NCwwLDAsLTE3NDE1LDI3NTY5LDUzNzMzLDY3Mjk2LDcwOTg4LDY4NDE4LDYyODA0LDEyMTIzMCwwLDcyODA1LDU0OTc1LDQzNzMxLDM1NjE0LDI5MTMzLDIzNjQ1LDE4NzU5LC02NjkzNywwLC00LC0yMCwtMTIsLTcsLTksLTUsLTksMTYsMCwtMjY4MjAsLTM0NTYsLTg2OCwxMzM4LDM2MTQsNzAyNSwtMzUwNTgsMCwwLDI2LDEyLDE1LDEzLDksOCwxMCwtMjgsMCwtMjksLTI2LC0xLDIsNCwyMCwtMjMsMCwwLC0xNCwtMjAsLTEwLC04LC0xMSwtMTIsNCwyOSwwLDE2NDg5NiwzNzA2NSwzMjQ3OSwyODc0NCwyNTI0NywyMTcwNywyMzU2ODMKRUJZLDksMCwtMTQsMTQsOSwyMywxOSwtOSwtMTAsLTI3LDAsLTc2LC01Miw0LDEsLTEsNjYsMTgsMCwwLC0zNCwtMTUsNCwyLDEsNTAsOSwwLDAsNTk4NTcsOTc3MTgsMTIyMzY0LDEzMTI5MywxMjcxOTAsMTE1NjE4LDEwMTQyMCwxNDk0MjUsMCw3NywzNCwzMywyMSwxOCwyOCwxMCwtNDMsMCwtMzAsLTEyLC0xMSwtNCwtOCwtNiw2LDE2LDAsLTE5MzQ3LC00MzMzLC0yODI3LC0xNzYwLC0xMDE1LC00NzcsMTgyMzcsMCwwLDU4LDI0LDIzLDE5LDE1LDEzLC02LC0yMywwLC0yNiwtMTgsLTMsLTIsLTMsLTUsLTEyLDAsMCwtMjcsLTE3LC0xMywtNCwtNywtOCw0LDMxLDAsMTI3MTUwLDQ5MDAxLDUyNDQxLDU1NDE1LDU3MjI3LDU3NTExLDE4Nzg5LDIwMTI1OApFQ1ksMSwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwCkVDWSwyLDAsNzksNzEsNDUsMzgsMzQsNTcsMTYsMTEyLDAsNjIsMTUsMTAsOCw4LC0zMyw1NCwwLDAsMzIsMTAsNyw2LDYsLTUsMjYsMCwwLDI2LDEyLDcsNCwyLDgsLTE1LC04LDAsNDIsLTE0NCwtMzksLTM4LC0zOSwtNDcsLTMzLC0xMDEsMCwyOCwxNjYsNjMsNTYsNTQsNzAsNDgsMTQ5LDAsNDgsLTIyLC02LC0xMyw1LC0xNCwtNiwwLDAsMTI2LDQwLDQzLDQyLDQzLDQzLDUxLDEzNSwwLDksMSwxLDEsMSwxLDEsMCwwLC0xMTMsNSwtMTcsLTExLC00LDQsMTEsLTM0LDAsMTgsLTI0LDEsMCw0LDUsMTEsMiwwLDU0MTQ5MApFQ1ksMywwLDIwLDYsMjEsLTIsLTgsMzIsLTg2LC02MiwwLDMwLDU1LDksNyw2LC04NSw5MCwwLDAsMjksMjgsMTAsOCw4LC0xOSw0MywwLDAsLTM3LC0yNiwtMzIsLTI4LC0yNCwtMSwtNDUsLTEsMCwxNDgsLTM1LC0xMTcsLTExLC03LC0yMiwxOSwtMTgsMCwtMTMwLDI2LDkwLC0yLC04LDE2LC02MywtMzEsMCw0MCwxOCwtNSwtMTEsOCwtMTAsLTIyLDAsMCw4MywyMyw4LDIxLDIyLDIyLDI5LDU2LDAsMiw4LDAsMCwwLDAsMCwwLDAsLTkxLC0zOSwyNiwtMTMsLTEyLC0xMiwtMTcsLTY2LDAsMzIsLTI2LC0xNiwtMTksLTE3LC0xNiwtNjUsLTMwLDAsMTM0OTAyLDUyNDQyOApFQ1ksNCwwLDQyLDQsMTEsMjksNSw2OCwtOTAsLTksMCwyOSwxNiw1NCw2LDYsLTEyMywxMDksMCwwLDI3LDEzLDI2LDgsNywtMzAsNDksMCwwLC0yNiwtMTIsLTExLC05LC03LDIyLC00MCwxOCwwLDc1LDQ4LC0xNywtMTEzLC0xMiwtMzUsMjQsLTE0LDAsLTYwLC0zMywyMSw5NywxMSw1MiwtNTAsMTcsMCw2NCwtMTQsMzQsLTksMTEsLTMsLTQ2LDAsMCw4Niw0LDQyLC05LDE4LDE4LDI1LDQ0LDAsMiwyLDgsMCwwLDAsMCwwLDAsLTc3LC0zLC02NCw1MywtMSwyLDIsLTMzLDAsMjIsLTI2LDgsLTUsLTIsLTEsLTE3LC00LDAsMTM0OTk2LDEwNDYxNyw1MTM4NjAKRUNZLDUsMCw0MywyMiwxLDIsMzUsNjcsLTgxLC0yMywwLDI2LDIxLDE2LDUyLDksLTExNyw4MCwwLDAsMTksMTQsMTEsMjMsNywtMzEsNDAsMCwwLC0xMSwtOSwtMTAsLTUsLTcsMjEsLTM3LDYsMCw3NSwtMjQsNDgsMSwtMTI1LC0zMiwyMywtOSwwLC02MSwyNiwtMzUsMywxMDUsNTAsLTQ2LDYsMCw4NSwtMTUsMSwyOSwxNCwyLC02MiwwLDAsODcsMTYsLTcsNjgsLTE0LDE4LDI1LDQyLDAsMiwyLDEsOCwwLDAsMSwwLDAsLTc0LC00LDE0LC05OCw2Miw1LDUsLTM0LDAsMjQsLTI1LC0xLDcsLTIsMCwtMTYsLTIsMCwxMzUwMDAsMTA0NjkyLDg1NDQzLDUwNjcxNwpFQ1ksNiwwLDQ3LDI1LDE4LC0xMywtNiw5MSwtNjYsLTMzLDAsMjQsMjAsMTUsMTIsNTMsLTExMiw1MCwwLDAsMTIsMTIsOSw2LDIxLC0zMiwyOCwwLDAsLTIsLTgsLTEwLC05LC02LDE4LC0zNCwtOCwwLDczLC0yNiwtMjAsNjksLTMsLTEyOSwxNSwtNiwwLC02MCwyNiwxOSwtNTQsNSwxMzEsLTM2LC0xLDAsMTA5LC0xNSwxLC01LDUxLDcsLTgxLDAsMCw4OSwxOCwxOCwtMTEsNTQsLTEsMjcsNDIsMCwxLDEsMSwwLDcsMCwxLDAsMCwtNzQsLTMsLTMsMTMsLTYxLDUwLDIsLTM2LDAsMjgsLTI1LC0yLC00LDksLTIsLTIyLC0yLDAsMTM1MDAyLDEwNDY5Myw4NTUwNCw3MjE1NSw1MDE1MjIKRUNZLDcsMCw1NywyNywyNiwyMiwyLDY2LC0yNCwtNTQsMCwyMywxMiwxNCwxMiwxMSwtNjksNCwwLDAsNCwyLDQsMywzLC0xOSw3LDAsMCwxMiwxLC0xMCwtMTMsLTE1LDE0LC0zMSwtMzgsMCw3MCwtMjUsLTIwLC0xMyw1NywtMTQsLTY3LC0zLDAsLTU1LDI3LDI1LDIyLC0zNSw0NCw0MiwtOCwwLDEzNiwtMTUsMiwtNCwxNyw0NCwtMTA3LDAsMCw5MCwxOSwxOCwxNywtMiwyNiw1LDQxLDAsMSwxLDAsMCwtMSw3LDEsMCwwLC03MiwtMSwyLDUsMjAsLTcwLDczLC0zNSwwLDM1LC0yOCwtNSwtNywtNCw2LC00MCwtNiwwLDEzNTAwOCwxMDQ2OTgsODU1MDgsNzIyODMsNjI1NjQsNDk3NTkxCkVDWSw4LDAsNTMsOCw2LC02LC0xMywyNiwtNTgsLTMzLDAsMzcsNywxOCwxNiwxNiwtMTA4LC0xLDAsMCwzNSwxMiwxNiwxMywxMywtMjMsMjMsMCwwLC00OCwtMjMsLTI3LC0yMCwtMTUsMTYsLTEwLC03LDAsNjMsLTI0LC0xOSwtMTEsLTYsMTUsNTMsLTg1LDAsLTQzLDIxLDExLC0zLC0xMSwtNSwtNjcsNzAsMCwxNjUsLTE1LDIsLTMsMTgsNywtMTA4LDAsMCwxMTYsNDIsMzksMzcsMzYsMTEsODgsMTAxLDAsMCwwLDAsLTEsLTEsLTIsNiwwLDAsLTc4LC04LC05LC0xMSwtMTEsMjksLTE2MSwtNTYsMCw0MywtMzAsLTcsLTksLTcsLTYsLTQwLC02LDAsMTM1MDA3LDEwNDY5Nyw4NTUwOCw3MjI4Myw2MjYyNCw1NTE2NCw0OTQ1MzYKRUNZLDksMCw0MywxNSwxNiwxNCwxMyw3OSwtMjksLTg3LDAsMzEsMjAsMjIsMjIsMjUsLTk1LC03MSwwLDAsMjUsMTQsMTQsMTIsMTIsLTIzLC00LDAsMCwxMyw4LDAsLTIsLTMsMjIsLTYsLTMzLDAsNzUsLTE2LC0xNCwtMTAsLTgsLTMyLDgzLDUsMCwtNjYsMTUsMTUsMTMsMTIsNTUsLTc0LC0yMiwwLDE2LDE2LC0yLDUsMTQsLTIzLC0xNywwLDAsOTcsMTUsMTMsMTEsOSw4LDUxLC01MSwwLDIsMiwxLDEsMCwwLDAsMCwwLC03OCwtOCwtOCwtNywtNCwtMiwtNDQsMjEsMCwzLDQsMSwyLDMsLTMsMiw3LDAsOTAyNzAsNzAwMTAsNTcxNzksNDgzMzIsNDE4NzEsMzY5MjIsMzMwOTQsMjczNjc2CkVYWiwxLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAKRVhaLDIsMCw1NTI2NywzNTkyOCwyNjAzNywxOTU5NywxNDgxMiwxMDk1NCw3NzAwLC00ODk2MCwwLDM3NjUsMjYxOCwxOTg2LDE2ODUsMTY2NSwyMDQ5LDM4OTUsMCwwLDEwMDUxLDYyOTcsNDU0OCwzNzQwLDM1OTcsNDI5Myw3NTk0LDAsMCwtMzA0NDMsLTE1NTcyLC03Nzk0LC0yNDg2LDExMjMsMzM5MCw0NjczLDI0Mzc0LDAsMTA4MjIsODE3MSw2NTExLDUzMDMsNDM0MiwzNTI4LDI4MTIsLTk4MjIsMCwtMjg4NDMsLTE5MDUxLC0xMzg5OSwtMTA1OTEsLTgyMDgsLTYzNTMsLTQ4MjIsMzI2OTYsMCwxNzY2MDAsLTMwMCwtMTgxLC05OSwtMzYsMjksLTExNjEsMCwwLDExLDcsOCw4LDgsMTAsMTEsMzAsMCwyLDEsMCwwLDAsLTEsMCwwLDAsMCwzLDQsNCw1LDYsNywyMiwwLDMwODU5LDMxNCwtMjk3LC04MDUsLTEyMjIsLTE1NDYsLTEzMzUsLTE0MDQsMCwwLDMsMyw0LDUsNyw2LC0zLDAsMTA5MzUyCkVYWiwzLDAsNTIxNzIsMzM5NTUsMjQ2MDEsMTg1MjAsMTM5OTYsMTAzNDYsNzI4NCwtNDYyMTUsMCwzOTM4LDI3NDAsMjA3OCwxNzYzLDE3NDAsMjEzOCw0MDY5LDAsMCwxMDYzNCw2NjYxLDQ4MTAsMzk1OCwzODExLDQ1NTIsODA0NCwwLDAsLTMyMDY4LC0xNjQwNSwtODIxMywtMjYyMywxMTc5LDM1NjYsNDkxOSwyNTY3MSwwLDEzMTY3LDk5NjAsNzkyOSw2NDU4LDUyODcsNDI5NiwzNDMwLC0xMjAzMywwLC0yODgzNSwtMTkwNzAsLTEzOTA2LC0xMDU5MiwtODIwMCwtNjM0MCwtNDgyMiwzMjY2NiwwLDQ0ODE2LDE3MjY4OSwtMTgxLC0xNTMsLTE0NCwtMTY1LC01ODEsMCwwLDUsNywyLDIsMiwyLDEsOCwwLC0xLDQsMSwwLDAsMCwwLDAsMCwwLDEsMSwyLDIsMiwzLDYsMCw4Njg0LDMxODczLC01ODUsLTE2MDEsLTI0MzMsLTMwNzgsLTI2NjksLTI3NTksMCwtMSwwLDAsMSwxLDIsMCwyLDAsMjc3NDksMTA3MTc5CkVYWiw0LDAsNDkxMTEsMzE5NTcsMjMxNTQsMTc0MzAsMTMxNzIsOTczOCw2ODUxLC00MzQ5NSwwLDQxMTIsMjg2MSwyMTcwLDE4NDEsMTgxNywyMjMzLDQyNDksMCwwLDExMjE5LDcwMjcsNTA3NCw0MTc2LDQwMjEsNDgwMiw4NDg1LDAsMCwtMzM3MDIsLTE3MjUwLC04NjQ1LC0yNzcyLDEyMjIsMzczMiw1MTU2LDI2OTU1LDAsMTU1NDEsMTE3NDYsOTM0OSw3NjEyLDYyMjgsNTA1NCw0MDIzLC0xNDI0MiwwLC0yODg0MCwtMTkwNzMsLTEzOTExLC0xMDU5NywtODIwNywtNjM0OSwtNDgzMSwzMjY0NiwwLDQ4NjY3LDM0MjUyLDE2NzE5OSwtMTM2LC0xMzEsLTE0MSwtNjQ1LDAsMCw0LDMsNywyLDIsMiwxLDgsMCwwLDEsMiwyLDAsMCwwLDAsMCwwLDEsMSwxLDIsMiwyLDYsMCw5Mjk0LDY1NTQsMzAwNjUsLTIzOTYsLTM2NDksLTQ2MTYsLTQwMDYsLTQxMzYsMCwwLDAsMSwxLDEsMywtMSwwLDAsMzAxMzYsMjEzMDQsMTAzNzU0CkVYWiw1LDAsNDYwNTIsMjk5NTksMjE3MDcsMTYzNDAsMTIzNDksOTEyOSw2NDI1LC00MDc4NSwwLDQyODYsMjk4MiwyMjYyLDE5MTksMTg5NCwyMzI4LDQ0MzAsMCwwLDExODA1LDczOTQsNTMzOSw0Mzk0LDQyMzEsNTA1Myw4OTI5LDAsMCwtMzUzMzUsLTE4MDg0LC05MDYyLC0yOTA1LDEyODMsMzkxNCw1NDA3LDI4MjYzLDAsMTc5MjAsMTM1MzUsMTA3NzMsODc3MSw3MTc3LDU4MjIsNDYzNywtMTY0MjYsMCwtMjg4NDgsLTE5MDcyLC0xMzkxMSwtMTA1OTcsLTgyMDcsLTYzNDksLTQ4MzMsMzI2NDksMCw1MjUwMCwzMzkyOSwyMDc5NCwxNjAzMTIsLTEwNSwtMTE5LC03MDcsMCwwLDUsMywzLDcsMiwyLDIsMTAsMCwwLDEsMSwxLDIsLTEsMCwwLDAsLTEsMSwxLDEsMiwyLDIsNSwwLDk4OTksNjk5OSw0MDQ3LDI3NjY1LC00ODU4LC02MTU1LC01MzQxLC01NTEzLDAsLTEsLTIsMCwxLDEsMywtMSwyLDAsMzI1MTAsMjExMDMsMTI5NTQsOTk0NjYKRVhaLDYsMCw0Mjk3NywyNzk2MCwyMDI1OSwxNTI1MCwxMTUyNSw4NTIxLDU5ODgsLTM4MDU5LDAsNDQ1OSwzMTAzLDIzNTQsMTk5NiwxOTcwLDI0MjMsNDYwOSwwLDAsMTIzODYsNzc1OCw1NjAyLDQ2MTAsNDQzOSw1MzAyLDkzNjgsMCwwLC0zNjk1MSwtMTg5MTAsLTk0NzUsLTMwMzYsMTM0NCw0MDk1LDU2NTYsMjk1NjAsMCwyMDI4NSwxNTMyNywxMjE5OSw5OTMxLDgxMjYsNjU5Miw1MjMyLC0xODU5MCwwLC0yODg0MCwtMTkwNzAsLTEzOTEwLC0xMDU5NSwtODIwNiwtNjM0NywtNDgxOSwzMjY0MSwwLDU2MzMxLDMzNTgwLDE3MDgwLDQ0NjksMTUxMTU2LC04OCwtNzY4LDAsMCw0LDQsNCwzLDcsMiwyLDksMCwwLDEsMCwxLDEsMSwxLDAsMCwwLDEsMSwyLDIsMiwzLDcsMCwxMDUwMyw3NDM4LDQwMzYsMTIwMCwyNDgzNywtNzY4OCwtNjY3NywtNjg4OSwwLDEsLTEsMSwyLDIsMywwLDEsMCwzNDg4NCwyMDg5MCwxMDY0NiwyODIwLDkzNzc0CkVYWiw3LDAsMzk5MTEsMjU5NjMsMTg4MTMsMTQxNjEsMTA3MDMsNzkxMyw1NTY1LC0zNTM0NiwwLDQ2MzMsMzIyNCwyNDQ2LDIwNzQsMjA0OCwyNTE4LDQ3ODksMCwwLDEyOTcyLDgxMjUsNTg2Nyw0ODI4LDQ2NDksNTU1Myw5ODExLDAsMCwtMzg1ODQsLTE5NzQ4LC05ODk3LC0zMTc0LDEzOTgsNDI3Miw1OTAyLDMwODU5LDAsMjI2NTAsMTcxMTcsMTM2MjcsMTEwOTUsOTA4MSw3MzY2LDU4NTEsLTIwNzc3LDAsLTI4ODQzLC0xOTA3MiwtMTM5MTAsLTEwNTkzLC04MjAzLC02MzQ0LC00ODIzLDMyNjQ0LDAsNjAxNjIsMzMyMzEsMTMzNDIsLTI1MDIsLTE3ODM0LDEzNjEzNiwtODE0LDAsMCw0LDQsNCwzLDMsNywzLDEwLDAsMSwxLDAsMCwwLDEsMiwwLDAsMCwxLDEsMiwyLDIsMyw3LDAsMTExMDgsNzg3NSw0MDE5LDgxMywtMTg5OCwyMTc5NiwtODAwNCwtODI2NywwLDAsLTIsMCwxLDEsMywxLC0xLDAsMzcyNTcsMjA2NzgsODMzMSwtMTUxMSwtMTEwMjUsODQ0NDUKRVhaLDgsMCwzNjg0MywyMzk2MywxNzM2NCwxMzA3MCw5ODc4LDczMDMsNTEzNywtMzI2NDcsMCw0ODA4LDMzNDYsMjUzOSwyMTUzLDIxMjQsMjYxMiw0OTY5LDAsMCwxMzU1OSw4NDkzLDYxMzMsNTA0Nyw0ODU3LDU4MDEsMTAyNTMsMCwwLC00MDI0MiwtMjA2MjIsLTEwMzYxLC0zMzU1LDE0MTgsNDQxNiw2MTE1LDMyMTAyLDAsMjUwMzgsMTg5MjcsMTUwNjAsMTIyNzIsMTAwMzksODE1Miw2NDg2LC0yMjg5MywwLC0yODgzMiwtMTkwNjcsLTEzOTA1LC0xMDYwMiwtODIxNywtNjM2MiwtNDgzMCwzMjY4NSwwLDYzOTg5LDMyODc5LDk2MDIsLTk1MTIsLTI4OTUxLC01NzcwOSw5NjczOCwwLDAsMywyLDIsMSwxLDEsNSw1LDAsMCwwLDAsMCwwLDEsMSwwLDAsMCwxLDIsMSwwLDEsMywxMywwLDE0NzUyLDU5OTMsMTI3OSwtMjY0NywtNTkxNiwtODU0MiwxNDgwMywtOTYyMiwwLDMsMSwxLDEsMCwwLC0xLC0xLDAsMzk2MjgsMjA0NjUsNjAxNCwtNTg1OSwtMTc5MjksLTM1NzY4LDYwMTQ1CkVYWiw5LDAsMjE0ODIsMTM5NjksMTAxMjIsNzYxOSw1NzU5LDQyNTksMjk5OCwtMTkwMjksMCwtMTIxNywtODQ5LC02NDQsLTU0NSwtNTM3LC02NTksLTEyNTYsMCwwLC00MDkyLC0yNTYyLC0xODUwLC0xNTIzLC0xNDY4LC0xNzU2LC0zMDk5LDAsMCwxMTQxOSw1ODc0LDI5NzUsOTkzLC0zNjEsLTEyMTQsLTE2OTgsLTkwNDIsMCwtMTY1OTAsLTEyNTQxLC05OTc0LC04MTI2LC02NjQ0LC01Mzg3LC00MjY4LDE1MjYyLDAsLTUsMTIsNiw4LDgsOCw0LDIwLDAsNzQ4NjksNDUwMTMsMjM0MzEsNzA4MywtNzI5MCwtMjQ4NjAsLTczMjc4LDAsMCw3LDUsNSw0LDQsNCwzLDE3LDAsMSwyLDEsMCwtMSwtMiwtMiwwLDAsMCwyLDEsMywzLDMsMyw2LDAsMTA1NjYsNzUxOCwzMDIzLC03MjUsLTM4NjgsLTY0MjIsLTg3NjgsOTYwNiwwLC0zLDIsMSwyLDMsNSw1LC0xLDAsNDYzNTIsMjgwMDUsMTQ2MDEsNDQ0NSwtNDQ4NCwtMTUzOTYsLTQ1MTA5LDAKRVlaLDEsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMApFWVosMiwwLDMxODMzLDIwNzAyLDE1MDA2LDExMzAzLDg1NDgsNjMyOSw0NDU2LC0yODExNSwwLDI0NjM4LDE3MTQ1LDEzMDA2LDExMDMyLDEwODg2LDEzMzg1LDI1NDY4LDAsMCw1NjQxLDM1MzcsMjU1NSwyMDk5LDIwMTYsMjQwMyw0MjU1LDAsMCw2MDgxLDMxMjMsMTU3Nyw1MjIsLTE5OCwtNjUyLC05MTIsLTQ4MzMsMCw2ODg4LDUyMDEsNDEzNywzMzYzLDI3NDUsMjIyMSwxNzY2LC02Mjc2LDAsLTkwNDIsLTU5NzAsLTQzNTAsLTMzMTQsLTI1NjUsLTE5NzksLTE0OTMsMTAzMjgsMCwxNzY1ODUsLTI5NCwtMTgwLC05OCwtMzUsMjgsLTExNTQsMCwwLDI2NzY0LDIwNjY5LDE2NTU1LDEzNDExLDEwODQ0LDg2MzUsNjY5MywtMzEwNzcsMCwzOSwyOCwyMSwxOCwxOCwyMiw0NSwwLDAsLTE1NTgsLTExODIsLTk1MSwtNzkxLC02NzQsLTU4MywtNTA4LDE2MjYsMCwzMDg3MywzMTYsLTI4OSwtNzk1LC0xMjEwLC0xNTMzLC0xMzI0LC0xMzcwLDAsLTMsMiw1LDcsOSwxMiwxNSwtNCwwLDUwMzYxLDEsMCwwLDAsMCwwLDAsMCw5NzA2MwpFWVosMywwLDI5MTIzLDE4OTU3LDEzNzMzLDEwMzQyLDc4MTYsNTc3OSw0MDcwLC0yNTc2MywwLDIzOTc4LDE2Njg3LDEyNjYwLDEwNzM2LDEwNTkyLDEzMDIyLDI0NzgxLDAsMCw3NDI3LDQ2NTQsMzM2MSwyNzY1LDI2NjIsMzE3OCw1NjE3LDAsMCwyNzM1LDE0MTMsNzI0LDI1MiwtNzEsLTI3NiwtMzk1LC0yMTQ1LDAsNzU0MCw1NzA0LDQ1NDAsMzY5NiwzMDI0LDI0NTUsMTk2MSwtNjg4MSwwLC05ODE0LC02NDg4LC00NzI4LC0zNTk5LC0yNzgyLC0yMTQ0LC0xNjI0LDExMTQ3LDAsNDQ3OTEsMTcyNjkzLC0xNzcsLTE1MiwtMTQ0LC0xNjcsLTU3NSwwLDAsMjU5ODgsMjAxMDUsMTYwOTEsMTMwMzYsMTA1MzgsODM4Niw2NTA1LC0zMDIyMSwwLDcyLDU3LDQzLDM2LDM2LDQ1LDkyLDAsMCwtMzEyMywtMjM4MywtMTkyNCwtMTYwOSwtMTM3OCwtMTIwMSwtMTA2MCwzMTM3LDAsODY4NSwzMTg2OSwtNTgzLC0xNTk4LC0yNDMwLC0zMDc2LC0yNjY3LC0yNzUxLDAsLTQsMCwxLDEsMiwzLDQsMywwLDEyNzc1LDQ5MzYyLDEsMCwwLDEsLTEsMCwwLDI0NjIyLDk1MTM5CkVZWiw0LDAsMjY0NDUsMTcyMTAsMTI0NjgsOTM5MCw3MDk2LDUyNDksMzY5NCwtMjMzNzksMCwyMzMyNSwxNjIzMywxMjMxNCwxMDQ0NCwxMDMwNCwxMjY2NywyNDEwNSwwLDAsOTIxNCw1NzczLDQxNjksMzQzMCwzMzAyLDM5NDMsNjk2OCwwLDAsLTYyMCwtMzEzLC0xNTAsLTQwLDM0LDgwLDEwNSw1MTQsMCw4MjEwLDYyMDUsNDkzNiw0MDE3LDMyODMsMjY2MSwyMTE2LC03NTI3LDAsLTEwNTc5LC02OTk1LC01MTAwLC0zODgzLC0zMDA1LC0yMzIwLC0xNzYyLDExOTk0LDAsNDg2NTUsMzQyMzcsMTY3MjExLC0xMzgsLTEzMiwtMTQ0LC02MzYsMCwwLDI1MjQ4LDE5NTI0LDE1NjMzLDEyNjYyLDEwMjM2LDgxNDYsNjMxNCwtMjkzNTMsMCwxMTAsODIsNjUsNTYsNTQsNjgsMTM4LDAsMCwtNDY4NSwtMzU3NSwtMjg4NiwtMjQxNCwtMjA2OSwtMTgwMywtMTU5Miw0Njk5LDAsOTI5OCw2NTQ3LDMwMDY5LC0yMzk0LC0zNjQ2LC00NjE1LC00MDAzLC00MTI3LDAsLTQsMCwxLDIsMyw0LDYsLTIsMCwxMzg3Nyw5ODA3LDQ3Nzg4LDAsMCwxLC0xLDAsMCwyNjc0NSwxODkwMyw5MjEwNQpFWVosNSwwLDIzNzY0LDE1NDYxLDExMjAyLDg0MzYsNjM3Niw0NzE3LDMzMjEsLTIxMDA5LDAsMjI2NzQsMTU3ODAsMTE5NzEsMTAxNTIsMTAwMTYsMTIzMTIsMjM0MzMsMCwwLDExMDAzLDY4OTQsNDk3OCw0MDk2LDM5NDQsNDcwOSw4MzIyLDAsMCwtMzk3MCwtMjAyNywtMTAwOCwtMzE0LDE1Niw0NTEsNjE4LDMxOTUsMCw4ODgzLDY3MDksNTMzOCw0MzQ0LDM1NTEsMjg3OCwyMjg5LC04MTQ1LDAsLTExMzQ2LC03NDk5LC01NDY4LC00MTYzLC0zMjIyLC0yNDg4LC0xODkwLDEyODU2LDAsNTI0ODgsMzM5MjcsMjA3ODEsMTYwMzIxLC0xMDcsLTEyMCwtNjk4LDAsMCwyNDUxMywxODk0OCwxNTE3MCwxMjI5Myw5OTM0LDc5MDYsNjEzMCwtMjg0ODUsMCwxNDcsMTA5LDg1LDc0LDc0LDkxLDE4NCwwLDAsLTYyNTQsLTQ3NjgsLTM4NTAsLTMyMjEsLTI3NjAsLTI0MDYsLTIxMjUsNjI1OSwwLDk5MDMsNjk5Myw0MDQ3LDI3NjcwLC00ODU0LC02MTUzLC01MzM4LC01NTAzLDAsLTUsMCwxLDIsMyw1LDYsMCwwLDE0OTcxLDk3MTksNTk2Miw0NTgxMywwLDEsLTEsMCwwLDI4ODUyLDE4NzMyLDExNDkwLDg4Mjk3CkVZWiw2LDAsMjEwNzcsMTM3MTMsOTkzNiw3NDgzLDU2NTcsNDE4NiwyOTQ0LC0xODYyOSwwLDIyMDE2LDE1MzIyLDExNjIzLDk4NTcsOTcyNSwxMTk1NSwyMjc1MiwwLDAsMTI3ODYsODAxMSw1Nzg0LDQ3NjAsNDU4Myw1NDcyLDk2NzEsMCwwLC03MzEzLC0zNzM3LC0xODY1LC01ODgsMjc4LDgyMywxMTMxLDU4NzEsMCw5NTUzLDcyMTYsNTc0Miw0NjcyLDM4MjAsMzA5NSwyNDUzLC04NzUwLDAsLTEyMTA0LC04MDAxLC01ODM0LC00NDQyLC0zNDM3LC0yNjU0LC0yMDA5LDEzNzE0LDAsNTYzMjIsMzM1NzcsMTcwODEsNDQ1MCwxNTExNzQsLTkzLC03NTksMCwwLDIzNzYxLDE4MzcwLDE0NzA3LDExOTE1LDk2MzUsNzY2NSw1OTMzLC0yNzYxMiwwLDE4NCwxMzYsMTA2LDkyLDkyLDExNCwyMzEsMCwwLC03ODEzLC01OTU5LC00ODEyLC00MDI1LC0zNDUxLC0zMDA4LC0yNjUwLDc4MTksMCwxMDUwOSw3NDMyLDQwMzgsMTIwMCwyNDg0NCwtNzY4NiwtNjY3MywtNjg3OSwwLC00LDEsMiwzLDQsNiw4LDEsMCwxNjA2NSw5NjIxLDQ5MDMsMTI5NCw0MzE5NCwwLC0yLDAsMCwzMDk1OCwxODU0Miw5NDUwLDI0OTMsODMyNTAKRVlaLDcsMCwxODM5MiwxMTk2Niw4NjcxLDY1MzAsNDkzNywzNjU0LDI1NzIsLTE2MjU0LDAsMjEzNjMsMTQ4NjcsMTEyNzgsOTU2NSw5NDM3LDExNjAxLDIyMDc5LDAsMCwxNDU3NSw5MTMxLDY1OTMsNTQyNSw1MjI0LDYyMzgsMTEwMjQsMCwwLC0xMDY2NSwtNTQ1NSwtMjcyOSwtODY5LDM5NSwxMTg5LDE2MzksODU0NSwwLDEwMjE4LDc3MjEsNjE0Niw1MDA0LDQwOTMsMzMxNiwyNjMxLC05MzcyLDAsLTEyODY4LC04NTA3LC02MjAxLC00NzE5LC0zNjUwLC0yODE5LC0yMTM4LDE0NTc3LDAsNjAxNTUsMzMyMjgsMTMzNDMsLTI1MDAsLTE3ODUwLDEzNjE0NywtODA4LDAsMCwyMzAxNSwxNzc5NCwxNDI0NywxMTU0Miw5MzMwLDc0MjksNTc1MywtMjY3NDgsMCwyMjEsMTYzLDEyNywxMDksMTA5LDEzNywyNzksMCwwLC05Mzc1LC03MTUyLC01Nzc1LC00ODMyLC00MTQyLC0zNjEwLC0zMTg2LDkzODEsMCwxMTExNSw3ODcwLDQwMjIsODE3LC0xODk3LDIxODAxLC04MDAwLC04MjU2LDAsLTYsMSwyLDMsNCw2LDksLTcsMCwxNzE1OCw5NTIzLDM4MzcsLTY5NSwtNTA4MiwzODg5NiwtMiwwLDAsMzMwNjYsMTgzNTUsNzM5NiwtMTMzOSwtOTc5Niw3NDk2NQpFWVosOCwwLDE1NzA1LDEwMjE2LDc0MDYsNTU3OCw0MjE4LDMxMjMsMjIwMSwtMTM4NzcsMCwyMDcxMywxNDQxNCwxMDkzNSw5Mjc0LDkxNDksMTEyNDcsMjE0MDUsMCwwLDE2MzY4LDEwMjU0LDc0MDQsNjA5Myw1ODY0LDcwMDMsMTIzNzcsMCwwLC0xNDA0NCwtNzIxMCwtMzYzNSwtMTE5MSw0NzgsMTUyNCwyMTE0LDExMTYxLDAsMTA5MDQsODI0Myw2NTU3LDUzNDEsNDM2NCwzNTQxLDI4MjEsLTk5MzAsMCwtMTM2MjAsLTkwMDcsLTY1NjUsLTUwMDksLTM4ODIsLTMwMDQsLTIyNzMsMTU0NzQsMCw2Mzk4MCwzMjg3OCw5NjA0LC05NTExLC0yODk1MSwtNTc3MzAsOTY3NTcsMCwwLDIyMjY3LDE3MjEzLDEzNzc4LDExMTY0LDkwMjMsNzE4Miw1NTY2LC0yNTkwNSwwLDI1NiwxODksMTQ3LDEyNywxMjgsMTYxLDMyNSwwLDAsLTEwOTQwLC04MzQ5LC02NzM4LC01NjQ3LC00ODQ0LC00MjI3LC0zNzI4LDEwOTUwLDAsMTQ3NTksNTk5MiwxMjg0LC0yNjQxLC01OTEwLC04NTM3LDE0ODE1LC05NjAyLDAsLTUsMCwtMSwtMSwtMiwtMiwwLDIsMCwxODI1MCw5NDI1LDI3NzAsLTI2OTgsLTgyNTcsLTE2NDc5LDI3NzAzLDAsMCwzNTE3MiwxODE2NSw1MzM4LC01MjAwLC0xNTkxNCwtMzE3NjEsNTMzOTYKRVlaLDksMCwxODgwNCwxMjIzNCw4ODY0LDY2NzYsNTA0NiwzNzMzLDI2MjgsLTE2NjIxLDAsNDU3OSwzMTg2LDI0MTcsMjA1MSwyMDI1LDI0OTIsNDczNywwLDAsLTEyNTEzLC03ODM2LC01NjU3LC00NjU4LC00NDg4LC01MzYyLC05NDcxLDAsMCwyMzQ2NywxMjA0MCw2MDY0LDE5ODIsLTgwMSwtMjU1MCwtMzU0MywtMTg2NzksMCwtNDY4NywtMzU0NCwtMjgxOSwtMjMwMSwtMTg4MywtMTUyOSwtMTIxMCw0MjkyLDAsNTM0MiwzNTM4LDI1ODEsMTk3MSwxNTMwLDExODksOTA0LC02MDA0LDAsNzQ4NTUsNDUwMTgsMjM0MzUsNzA4NywtNzI4NywtMjQ4NTEsLTczMjg2LDAsMCw1MjMxLDQwMzUsMzIzNywyNjE5LDIxMjAsMTY4OSwxMzE3LC02MDUwLDAsLTI1NiwtMTg3LC0xNDcsLTEyNywtMTI4LC0xNjIsLTMyNiwwLDAsMTA5NDQsODM1NSw2NzQ4LDU2NTYsNDg1NCw0MjM5LDM3NDMsLTEwODk1LDAsMTA1NjgsNzUyMSwzMDI2LC03MjEsLTM4NjUsLTY0MTcsLTg3NzEsOTYxNSwwLDIsMSwzLDUsNiw5LDgsMCwwLDIxMzQ1LDEyODk4LDY3MjYsMjA0OCwtMjA2NSwtNzA4OCwtMjA3NzcsMCwwLDQxMTQzLDI0ODU5LDEyOTYyLDM5NDcsLTM5NzksLTEzNjYyLC00MDA0NywwCkVaWiwxLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAKRVpaLDIsMCwxMzA4LDIyNzEsMzEyNywzODkxLDQ1NDYsNTA3Myw1NDYzLDk3NTEsMCwzNjUxMCwyNTM4MSwxOTI2NSwxNjMzNCwxNjExNiwxOTgyMCwzNzY5OSwwLDAsNDEyNDIsMjU4MDksMTg2NDMsMTUzNDYsMTQ3ODgsMTc2NzIsMzEyMDYsMCwwLDQzMjEzLDIyMDk1LDExMDkyLDM1NzIsLTE1NDEsLTQ3NTUsLTY1OTgsLTM0NTMxLDAsNzEzNyw2MzUzLDYwMzEsNTkwMyw1ODM3LDU3NzEsNTY2OSw2MDEsMCwtMTExODIsLTc5NDgsLTYzNzMsLTU0NTUsLTQ4NTMsLTQ0MjUsLTQwOTMsMzQ1MSwwLC05LC0zLC0xLDAsMCwxLC0xLDAsMCwxNTA0MDIsLTY4NzYsLTU0MDIsLTQyNjgsLTMzMzgsLTI1MzksLTE4NDQsOTA4OCwwLDEwNjc4LDc4MzYsNjEyOCw1MjkxLDUzMDMsNjY1MywxMzQ0MywwLDAsLTQwNzc3LDIzMzYsMTg2MCwxNTMwLDEyODQsMTA5Myw5MzgsLTI3OTIsMCw2LDMsMSwtMSwtMiwtNCwtOCwzLDAsMiwtMiwwLDAsMCwwLDAsMCwwLC0yLC0xLDAsMCwwLDAsMCwwLDAsLTYsMCwwLDAsMCwwLC0zLDAsMCwxMTEzNTIKRVpaLDMsMCwyNjE3LDQ1NDIsNjI1NSw3NzgyLDkwOTIsMTAxNDYsMTA5MjYsMTk1MDAsMCwzNjQ4MiwyNTM4NiwxOTI2NCwxNjMzNCwxNjExNSwxOTgxOCwzNzY5OCwwLDAsNDEyMjEsMjU4MjQsMTg2NDcsMTUzNDgsMTQ3ODIsMTc2NTcsMzEyMDAsMCwwLDQzMTc4LDIyMTE1LDExMDg5LDM1NjYsLTE1NTQsLTQ3NzMsLTY1ODcsLTM0NTM2LDAsNzIzMyw3Mzg0LDc4MjksODM1OSw4ODU2LDkyNTYsOTUyNiw3NjcwLDAsLTEzNTc5LC0xMDA4NSwtODUwNywtNzY4MSwtNzIwNywtNjkyMCwtNjcxMiwtMzAzMywwLDAsLTksMCwxLDAsLTEsLTYsMCwwLDMwNTE5LDE0ODY3MCwtNDk0MywtMzcxMCwtMjY5NCwtMTgyNSwtMTA3OCwxMDU2MSwwLDEwNjY3LDc4MzYsNjEyNyw1MjkyLDUzMDQsNjY0OCwxMzQ0MSwwLDAsLTg1MDcsLTQwMDY0LDE3NzcsMTQzMSwxMTY5LDk2Miw3OTAsLTMxMzksMCwwLDEsMCwwLDAsLTEsLTMsMCwwLDMsLTEsLTIsMCwwLDAsMSwwLDAsLTYsMSwwLDAsMCwwLDAsMCwwLC0xMiwxLDAsMCwwLDEsLTUsMCwwLDE0ODI1LDExMDQwNgpFWlosNCwwLDM5MjcsNjgxNCw5MzgzLDExNjc0LDEzNjM5LDE1MjIwLDE2Mzg4LDI5MjQ5LDAsMzY0ODcsMjUzODUsMTkyNjQsMTYzMzQsMTYxMTUsMTk4MjAsMzc2OTEsMCwwLDQxMjI2LDI1ODIzLDE4NjQ2LDE1MzQ4LDE0NzgyLDE3NjU1LDMxMTkxLDAsMCw0MzE4NiwyMjExNCwxMTA4OSwzNTY2LC0xNTU0LC00Nzc2LC02NTg5LC0zNDUyOSwwLDczMzIsODQxNyw5NjI4LDEwODE2LDExODc2LDEyNzQzLDEzMzgyLDE0NzM2LDAsLTE1OTgxLC0xMjIyNSwtMTA2NDMsLTk5MDksLTk1NjMsLTk0MTYsLTkzMzMsLTk1MTMsMCwxLC00LC03LDEsMCwtMSwtOCwwLDAsMzEyNDQsMjU5NzgsMTQ4MzkyLC0zMTUwLC0yMDQ5LC0xMTA5LC0zMDksMTIwNDYsMCwxMDY2OCw3ODM5LDYxMjAsNTI5Miw1MzA0LDY2NDgsMTM0MzgsMCwwLC04NTczLC02NjQ2LC0zOTcyMSwxMzI4LDEwNTQsODMxLDY0MiwtMzQ5MCwwLC0xLDEsMSwwLDAsLTEsLTMsMCwwLDEsLTEsMCwtMiwwLDAsMSwwLDAsLTksMCwyLC0xLDAsMCwwLDAsMCwtMTgsMSwxLDEsMSwxLC04LDAsMCwxNDg3OSwxMzA5OCwxMDk3MjEKRVpaLDUsMCw1MjM3LDkwODcsMTI1MTEsMTU1NjUsMTgxODUsMjAyOTQsMjE4NDgsMzg5OTksMCwzNjQ5NCwyNTM4MywxOTI2NCwxNjMzNCwxNjExNCwxOTgxOCwzNzY5NiwwLDAsNDEyMzgsMjU4MjQsMTg2NDYsMTUzNDksMTQ3ODMsMTc2NTQsMzExOTMsMCwwLDQzMjAyLDIyMTEwLDExMDg4LDM1NjUsLTE1NTQsLTQ3NzYsLTY1ODksLTM0NTI4LDAsNzQzMSw5NDUxLDExNDI3LDEzMjczLDE0ODk2LDE2MjMwLDE3MjM3LDIxODAzLDAsLTE4MzgzLC0xNDM2NSwtMTI3ODAsLTEyMTM3LC0xMTkxOSwtMTE5MDksLTExOTU4LC0xNTk5MSwwLDMsLTQsLTEsLTUsMCwtMSwtMTAsMCwwLDMxOTQyLDI3MTUxLDI0MjAzLDE0ODk3MCwtMTM5MCwtMzkzLDQ2MCwxMzUzMCwwLDEwNjc4LDc4NDAsNjEyNiw1Mjg3LDUzMDQsNjY0NywxMzQzNywwLDAsLTg2MzIsLTY3NDAsLTU1ODMsLTM5NTcwLDkyOCw2OTksNDk1LC0zODQyLDAsLTIsMSwxLDAsMCwwLC0zLDEsMCwxLC0xLDAsMSwtMiwwLDEsLTEsMCwtMTAsMCwwLDEsMCwwLDAsMCwwLC0yMiwxLDEsMSwxLDIsLTExLDAsMCwxNDkxNywxMzE5MCwxMTgzMywxMDkyMDAKRVpaLDYsMCw2NTQ2LDExMzU5LDE1NjM4LDE5NDU2LDIyNzMyLDI1MzY5LDI3MzA5LDQ4NzUwLDAsMzY0ODUsMjUzNzksMTkyNjIsMTYzMzMsMTYxMTQsMTk4MTcsMzc2ODIsMCwwLDQxMjMwLDI1ODIzLDE4NjQ2LDE1MzUwLDE0Nzg0LDE3NjU0LDMxMTY5LDAsMCw0MzE4OCwyMjEwNiwxMTA4NSwzNTY0LC0xNTU1LC00Nzc2LC02NjExLC0zNDUxMSwwLDc1MjcsMTA0ODIsMTMyMjQsMTU3MjgsMTc5MTUsMTk3MTcsMjEwOTEsMjg4NzMsMCwtMjA3NzksLTE2NTAxLC0xNDkxNCwtMTQzNjMsLTE0MjczLC0xNDQwMSwtMTQ1ODIsLTIyNDc0LDAsNSwtNSwwLDIsLTYsLTEsLTEzLDAsMCwzMjY0NiwyODMwNywyNTc2OCwyNDAxMiwxNTAxMTIsMzI0LDEyMjgsMTUwMTIsMCwxMDY3Myw3ODM4LDYxMjYsNTI5Myw1MzAwLDY2NDksMTM0MjYsMCwwLC04Njg5LC02ODIxLC01Njk5LC00OTUwLC0zOTU1OCw1NjEsMzQ4LC00MTkyLDAsLTMsMSwwLC0xLDAsMCwtNiwwLDAsMSwtMSwwLDAsMSwtMSwxLC0xLDAsLTExLDAsMCwwLDIsMCwtMSwwLDAsLTI3LDEsMSwxLDEsMiwtMTQsMCwwLDE0OTU1LDEzMjY0LDExOTU4LDEwODg0LDEwODgxOQpFWlosNywwLDc4NTYsMTM2MzAsMTg3NjYsMjMzNDgsMjcyNzgsMzA0NDMsMzI3NjksNTg1MDEsMCwzNjQ4MiwyNTM3NywxOTI2MywxNjMzMiwxNjExMywxOTgxNSwzNzY5MywwLDAsNDEyMzAsMjU4MjIsMTg2NDYsMTUzNTAsMTQ3ODQsMTc2NTMsMzExNzUsMCwwLDQzMTg3LDIyMTExLDExMDg5LDM1NjcsLTE1NTIsLTQ3NzMsLTY2MDUsLTM0NTEwLDAsNzYyNSwxMTUxNCwxNTAyMiwxODE4NSwyMDkzNSwyMzIwNCwyNDk0NiwzNTk0MSwwLC0yMzE4MCwtMTg2NDEsLTE3MDQ5LC0xNjU5MSwtMTY2MjgsLTE2ODk0LC0xNzIwOCwtMjg5NTMsMCw2LC02LDAsMiwxLC03LC0xNSwwLDAsMzMzNDcsMjk0NTksMjczMTMsMjU5NDAsMjQ4NzEsMTUxNTY3LDIwMDYsMTY0OTUsMCwxMDY3NCw3ODM4LDYxMjcsNTI5Myw1MzA2LDY2NDMsMTM0MzEsMCwwLC04NzQ4LC02OTAzLC01ODAyLC01MDkwLC00NTkwLC0zOTYyMywxODgsLTQ1NDQsMCwtNCwzLDEsMCwwLDAsLTUsMiwwLDEsLTIsMCwwLDEsMSwwLC0xLDAsLTE0LDAsMCwwLDAsMSwtMSwwLDAsLTM0LDIsMSwxLDEsMiwtMTYsMCwwLDE0OTkzLDEzMzM4LDEyMDYzLDExMDQwLDEwMTc5LDEwODUyNApFWlosOCwwLDkxNjYsMTU5MDEsMjE4OTQsMjcyMzksMzE4MjQsMzU1MTgsMzgyMjksNjgyNTIsMCwzNjQ4MiwyNTM3NSwxOTI2MCwxNjMzNiwxNjExNywxOTgyMywzNzcxNCwwLDAsNDEyNDIsMjU4MjcsMTg2NDUsMTUzNTYsMTQ3ODYsMTc2NTcsMzExODEsMCwwLDQzMTg4LDIyMTE0LDExMDgwLDM1NjgsLTE1NTYsLTQ3NzMsLTY2MDksLTM0NTI5LDAsNzcyNCwxMjU0OCwxNjgyMiwyMDY0MiwyMzk1NiwyNjY5MiwyODgwMSw0MzAwOCwwLC0yNTU4MSwtMjA3ODIsLTE5MTg2LC0xODgxOSwtMTg5ODQsLTE5Mzg4LC0xOTgzNCwtMzU0MzAsMCwxMCwtNCwxLDMsMiwwLC0yNCwwLDAsMzQwNDYsMzA2MTEsMjg4NTgsMjc4MjYsMjcwNjMsMjYyNjIsMTUzMjAyLDE3OTkxLDAsMTA2NjcsNzgzMiw2MTIwLDUyOTQsNTMwOCw2NjU0LDEzNDMwLDAsMCwtODgwMywtNjk4NCwtNTkwNSwtNTIxNCwtNDc0NywtNDM5OSwtMzk3NjcsLTQ5MDMsMCwtMTAsMCwwLDAsMiwzLDEsLTIsMCwxLC0yLDAsMCwwLDAsMywtMSwwLC0xOCwwLDAsLTEsMCwtMSwxLDAsMCwtNDEsMiwxLDEsMSwyLC0xNywwLDAsMTUwMzIsMTM0MTIsMTIxNzAsMTExNzYsMTAzNTUsOTYyNCwxMDgzMDUKRVpaLDksMCwxMDQ3NSwxODE3MiwyNTAyMSwzMTEzMCwzNjM3MSw0MDU5Miw0MzY4OSw3ODAwMywwLC0xMSwtMzUsLTEwLC0xMywtMTEsLTgsLTgsMCwwLDIyLDAsMyw4LDcsMCw0LDAsMCwxNCwtMSwwLDMsMCwtNywyLC0xMCwwLDc4OSw4MjY3LDE0MzkyLDE5NjU2LDI0MTYyLDI3ODk3LDMwODQ0LDU2NTM0LDAsLTE5MjExLC0xNzExOSwtMTcwOTAsLTE3ODIzLC0xODg0NSwtMTk5NTMsLTIwOTg4LC01MTgzMCwwLDksLTgsMCwzLDEsMCwtMTQsMCwwLDMzNzYyLDMxMDAzLDI5NzkzLDI5MjIwLDI4ODM4LDI4MzkzLDI3NzQ4LDEwMjEyMSwwLDgsLTgsMiwxLDAsLTUsMiwwLDAsLTg2MTIsLTY4NzcsLTU4NTgsLTUyMTQsLTQ3ODcsLTQ0OTEsLTQyNzksLTI1NTM0LDAsLTksMywxLC0xLDAsLTEsLTUsLTEsMCwzLC0zLDAsMCwwLDAsMiwtMiwwLC0yMywwLDEsLTEsMCwtMSwyLDAsMCwtNTAsMiwyLDEsMSwyLC0xNywwLDAsMjE0ODQsMTkwODcsMTcyMzgsMTU3NTEsMTQ1MTQsMTM0NTcsMTI1MjEsNTU0MjkKRUFaLDEsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMApFQVosMiwwLDIyLDE3LDM1LDQwLDQ2LDU1LDYzLDE1MSwwLDIxLC0zMSwwLC0xLDEsMSwyMCwwLDAsMywtMTIsMSwtMiwtNCwtNywwLDAsMCwtMjUsLTI0LC0yMSwtMjAsLTE2LC0xMywtMTEsLTQsMCwtNiwtMSwtMTYsLTIyLC0yNywtMzIsLTMzLC01MywwLDIyLDEwLDE3LDE4LDIwLDIxLDIwLDQwLDAsLTY3LDIsMSwwLC0xLC0yLDEsMCwwLC02MSwtNywtMjEsLTI0LC0yNywtMjksLTMzLC0yNywwLDIsLTI0LC01LC00LC03LC0xMCwtMywwLDAsMzQsNywyNiwzMCwzNSw0Miw0OSwxMzYsMCwxMiw0LDgsMTIsMTQsMTcsMywzNywwLDAsMCwwLDAsMCwwLDAsMCwwLC0xOCwwLDAsMCwwLDAsLTEsMCwwLC0zNSwxLDAsMCwwLDAsLTEsMCwwLC02MSwtMjMsLTQ0LC01MSwtNTgsLTY5LC04MiwtMTU3LDAsNTE4NzAxCkVBWiwzLDAsNCwtMTcsMiwzLDUsNywzLDM0LDAsMjIsLTU2LC0xLC0zLC00LC02LDI1LDAsMCw0LC0yMywtMSwtMiwtMywtNCw1LDAsMCwtMjIsLTE0LC00LDAsNCw1LDUsMjcsMCwtMTQsOCwtNiwtNywtOCwtOCwtNCwtMTAsMCwxNiwtNCw2LDYsNiw2LDIsNSwwLC0xMiwtNjEsMSwwLDAsLTEsLTQsMCwwLC01MSwtOSwtMTcsLTcsLTcsLTcsLTExLDQsMCw3LC0zNCwtMiwtMywtNCwtNywxOCwwLDAsMjUsLTEzLDcsNSw2LDcsMywyOCwwLDAsLTksNCw1LDUsNiw5LDEyLDAsMCwwLDAsMCwwLDAsMCwwLDAsLTMsLTE4LDAsMCwwLDAsLTEsMCwwLC03LC0zNCwxLDAsMCwtMSwtMiwwLDAsLTM2LDEsLTEyLC0xMCwtMTEsLTEzLC0xNiwtMzAsMCw5NDI2NSw1MDk5OTkKRUFaLDQsMCw2LC0yMywwLDIsMyw0LC0yLDM1LDAsMjIsLTcwLDAsLTQsLTYsLTYsNjAsMCwwLDgsLTI1LDEsLTEsLTIsLTIsMjEsMCwwLC0yMywtMTYsLTYsLTMsMCwzLDUsMjMsMCwtMTcsMTEsLTYsLTcsLTgsLTgsLTEsLTEzLDAsMTksLTYsNyw3LDcsNiwwLDksMCwtMTIsLTksLTYwLDEsLTEsLTIsLTYsMCwwLC00OSwtMiwtOCwtMzMsLTcsLTgsLTEzLDUsMCw2LC00NCwtMywtNCwtNiwtOCwzMiwwLDAsMjgsLTIwLDQsMTIsNiw2LDAsMzEsMCwyLC0xLC05LDMsNCw0LDIsOSwwLDAsMCwwLDAsMCwwLDAsMCwwLC0zLC0yLC0xNywwLDAsLTEsLTIsMCwwLC02LC01LC0zMywwLDAsLTEsLTQsMCwwLC0zOSw2LC02LC0yNSwtMTEsLTEzLC0xNSwtMjksMCw5NDMyOSw3ODM5OCw1MDM5MjMKRUFaLDUsMCw5LC0yOSwtMSwxLDIsMCwtMiwzNSwwLDIzLC04NiwwLC00LC03LDgsNzYsMCwwLDcsLTMwLDIsMCwtMSw1LDMxLDAsMCwtMjUsLTE3LC01LC0xLDIsNSw4LDIwLDAsLTIxLDE1LC03LC04LC05LC02LC0zLC0xNSwwLDIzLC05LDcsNyw3LDQsMSwxMSwwLC0xMSwtNywtNSwtNTksLTEsLTMsLTgsMCwwLC00NiwtMjIsNywyOCwtNzAsLTEwLC0xMyw1LDAsMTIsLTUwLC0xLC0zLC02LDEsMzksMCwwLDMxLC0xOSwtMSwtNSwyMiwzLDAsMzMsMCwxLDAsMSwtNyw1LDYsNSwxMiwwLDAsMCwwLDAsMCwwLDAsMCwwLC0zLC0yLC0xLC0xNywwLC0xLC0zLDAsMCwtNiwtNCwtMywtMzMsMCwtMiwtNSwwLDAsLTM5LC02LC0xLDI2LC00NSwtMTQsLTE2LC0zMiwwLDk0MzI5LDc4NDU4LDY3MTQwLDQ5OTQwNwpFQVosNiwwLDExLC0zNiwtMiwwLDIsLTMsLTEsMzUsMCwyMSwtMTA3LDEsLTQsLTcsMTksNzksMCwwLDEwLC0zNSw0LDEsMCwxMCwzMywwLDAsLTI1LC0xOSwtNiwtMiwxLDQsNiwyMCwwLC0yMywyMCwtNywtOCwtOSwtNCwtNSwtMTYsMCwyNSwtMTMsNyw3LDcsMywzLDEyLDAsLTEwLC02LC0zLC0xLC01NywtNCwtMTAsMCwwLC00NCwtMjcsLTgsNTcsLTczLC0yNywtMTIsNiwwLDUsLTY3LC01LC03LC05LDQsMzUsMCwwLDM0LC0yNSwzLC0xNCwyMyw0LDIsMzMsMCwyLC0xLDAsMiwtNyw1LDIsMTEsMCwwLDAsMCwwLDAsMCwwLDAsMCwtMywtMiwtMSwwLC0xNiwtMSwtMywwLDAsLTUsLTMsLTIsMCwtMzIsLTIsLTYsMCwwLC0zOSwtNiwtOCwzMiwtNjYsLTE3LC0xNCwtMjYsMCw5NDMyOSw3ODQ1OCw2NzE4Niw1ODY4MSw0OTU5NTYKRUFaLDcsMCwxNCwtNDQsLTEsMCwyLC02LDQsMzQsMCwyMCwtMTM3LDEsLTQsLTcsMzEsNjQsMCwwLDYsLTQ5LDIsMCwtMiwxMiwyMywwLDAsLTMwLC0yMywtOCwtMywxLDUsNSwyNiwwLC0yNiwyNiwtNywtOCwtOSwtMiwtOSwtMTQsMCwyNiwtMTgsOCw3LDcsMSw2LDExLDAsLTksLTQsLTEsMiw1LC01NSwtMTIsMCwwLC00MiwtMzEsLTgsLTgsMTUsMTQsLTc1LDUsMCwxMCwtNzgsLTEsLTMsLTYsMTUsMzgsMCwwLDM2LC0zMSwzLDQsLTEsLTEwLDIzLDMyLDAsMiwtMSwwLDIsMywtNiwyLDExLDAsMCwwLDAsMCwwLDAsMCwwLDAsLTIsLTEsMCwxLDIsLTE2LC00LDAsMCwtNSwtMiwwLDEsMywtMzEsLTcsMCwwLC0zOSwtNiwtOCwtOSw1LDE3LC01MCwtMzMsMCw5NDMyOSw3ODQ1OCw2NzE4Niw1ODc1Miw1MjE4NCw0OTMxOTYKRUFaLDgsMCwyMiwtNTUsLTEsMSwzLC04LDEwLDMxLDAsNDIsLTE3OCwyLC00LC04LDQ1LDQ4LDAsMCwxOCwtNjIsNCwyLC0xLDE4LDE4LDAsMCwtMzMsLTM3LC0yMSwtMTYsLTksLTQsLTksMSwwLC0zMyw0MCwyLDcsMTAsMTksMyw4LDAsMjEsLTM1LC0zLC02LC03LC0xNSwtMSwtNSwwLC0xMSwtMiwxLDUsOSwxNSwtNDgsMCwwLC00NywtNTIsLTI3LC0zMywtMzcsMjQsLTExMSwtNDgsMCw0LC0xMTMsLTExLC0xMiwtMTMsMTQsMTIsMCwwLDM4LC00OCwtNCwtNSwtNiwtMzUsMjIsMTYsMCwyMCw2LDEyLDE3LDIxLDI0LDgsNTIsMCwwLDAsMCwwLDAsMCwwLDAsMCwtMiwtMSwwLDEsMyw1LC0xNSwwLDAsLTQsLTEsMSwzLDUsOSwtMjksMCwwLC00MywtMTUsLTIxLC0yOSwtMzUsNywtMTA1LC0zNiwwLDk0MzI5LDc4NDU4LDY3MTg2LDU4NzUyLDUyMjAzLDQ2ODc3LDQ5MDk1OApFQVosOSwwLDMxLC03NSwtNCwtMiwxLC0xMSwxMiwzOSwwLDg3LC0yMzEsNSwyLC00LDU2LDU5LDAsMCw1MCwtNzEsMTMsMTAsNywyOSwzNiwwLDAsLTEwLC0xOCwwLDIsMyw2LDUsMTEsMCwtMzYsNTUsLTIsLTYsLTksMiwtMTYsLTI2LDAsMzEsLTQzLDMsNSw3LC0yLDExLDI2LDAsLTEwLC02LC0zLC0xLDEsMyw5LDAsMCwtMTksLTQwLC0xLDAsMCwtOSw2OCwtMzQsMCw1MiwtMTI4LDMsMCwtNCwyOSwzMywwLDAsNTEsLTYwLC0xLDIsNCwtNywtNiw1MSwwLC0yLC0xLC0xLDAsMCwxLDIsLTIsMCwwLDAsMCwwLDAsMCwwLDAsMCwtMywtMiwtMSwwLDAsMSwzLDAsMCwtNSwtMywtMiwwLDEsMiw1LDAsMCwtNDEsLTcsLTgsLTcsLTgsLTksMzksLTU1LDAsOTQzMjksNzg0NTgsNjcxODYsNTg3NTIsNTIyMDMsNDY5NjMsNDI2NDIsMjYwODUwCkVCWiwxLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAKRUJaLDIsMCwtNzMyMDYsLTQ3NjMxLC0zNDQ5NCwtMjU5NjUsLTE5NjE4LC0xNDQ4NywtMTAxODEsNjQ5MTgsMCw0MjA0LDI5MTUsMjIxMSwxODcyLDE4NTAsMjI1MSw0MzU5LDAsMCwxNDAwNSw4NzY4LDYzMzEsNTIxMCw1MDIwLDU5NzcsMTA2MDYsMCwwLC0zODgzNSwtMTk5MDksLTEwMDA5LC0zMjUwLDEzNTIsNDI0OCw1OTAzLDMwOTY2LDAsNTY2MDQsNDI3MzgsMzM5ODksMjc2NjYsMjI2MjAsMTgzMzAsMTQ1NTIsLTUyMTU4LDAsMSwtMTAsLTYsLTQsLTIsLTIsLTUsNSwwLC0xMTIxMSwtODUyNiwtNjgwMCwtNTk1MSwtNjA0NSwtNzY5NiwtMTYzMDMsMCwwLDIyOSwtMTQ3LC05LC04LC04LC03LC03LDIsMCwxOCwtMSwtMywtNywtOCwtMjAsLTU3LDAsMCwtNjAsNDQsNyw3LDcsOCwxMSwyMywwLDYzMTI3LDQ0MTAxLDM0NjkyLDI2ODY3LDE5OTY4LDEzNzQ3LDE4OTM0LC03ODIyOCwwLDAsMCwwLDAsMCwwLDAsMCwwLDEzLC0xLC0yLC0zLC00LC01LC02LDAsMCw3LC0xLC0xLC0yLC0zLC0zLC00LDAsMCwyMjIsLTY1LDIwLDE5LDE4LDE3LDE3LDIwLDAsMCwwLDAsMCwwLDAsMCwwLDAsNTE4NzA2CkVCWiwzLDAsLTczMjAxLC00NzYzNiwtMzQ1MDUsLTI1OTc5LC0xOTYzMywtMTQ1MDQsLTEwMjA0LDY0ODQxLDAsNDIzNSwyOTE2LDIyMTIsMTg3NCwxODUzLDIyNTUsNDMzOCwwLDAsMTQwMDcsODc2NCw2MzI3LDUyMDcsNTAxNyw1OTczLDEwNTkzLDAsMCwtMzg4MTgsLTE5ODk2LC05OTk2LC0zMjM4LDEzNjQsNDI1OCw1OTExLDMwOTc2LDAsNTY1OTcsNDI3NDMsMzQwMDIsMjc2ODUsMjI2NDIsMTgzNTYsMTQ1ODYsLTUyMDY1LDAsNCwtNywtNCwtMiwtMSwxLC0xLDExLDAsLTExMjM3LC04NDg0LC02ODAyLC01OTU0LC02MDQ3LC03Njk1LC0xNjMwOCwwLDAsMTk1LC0yLC05NSwtNCwtMywtMiwtMSwxMCwwLDMyLDQsNCw0LDgsNywtMTIsMCwwLC01MSwzLDI5LDQsNCw0LDUsOSwwLDYzMDM4LDQ0MTMxLDM0NjgwLDI2ODU0LDE5OTQ1LDEzNzA5LDE4OTIxLC03ODI4OCwwLDAsMCwwLDAsMCwwLDAsMCwwLDIsMTQsLTEsLTEsLTEsMCwwLDAsMCwxLDgsMCwwLDAsMCwwLDAsMCwxMzIsMTksLTUwLDUsNSw0LDQsNiwwLDAsMCwwLDAsMCwwLDAsMCwwLDk0MjE4LDUxMDAyOApFQlosNCwwLC03MzIwMywtNDc2MzYsLTM0NTA2LC0yNTk4MCwtMTk2MzMsLTE0NTAzLC0xMDIwNSw2NDg0MiwwLDQyNDgsMjkxNCwyMjEyLDE4NzQsMTg1NCwyMjU0LDQzMjYsMCwwLDE0MDEyLDg3NjMsNjMyOCw1MjA4LDUwMTgsNTk3MSwxMDU5MCwwLDAsLTM4ODE2LC0xOTg5NCwtOTk5MywtMzIzNSwxMzY3LDQyNjEsNTkxMywzMDk3OSwwLDU2NTk5LDQyNzQ0LDM0MDAyLDI3Njg1LDIyNjQyLDE4MzU1LDE0NTg3LC01MjA2NiwwLDQsLTcsLTQsLTIsLTEsMSwtMSwxMSwwLC0xMTI0MCwtODUyNCwtNjc1NiwtNTk1NCwtNjA0NywtNzY5NSwtMTYzMDUsMCwwLDE0MCwzOSwyNCwtMTA4LC0zLC0yLC0xLDEwLDAsMzksMiwzLDMsNyw2LC0yNiwwLDAsLTM3LC04LC00LDMyLDQsNCw1LDksMCw2MzA1MSw0NDEyMiwzNDY4OCwyNjg1NCwxOTk0NiwxMzcxMCwxODkxMCwtNzgyODQsMCwwLDAsMCwwLDAsMCwwLDAsMCwyLDIsMTMsLTEsLTEsMCwwLDAsMCwxLDEsNywwLDAsMCwwLDAsMCwxMDgsMjcsNDAsLTU2LDMsMywzLDMsMCwwLDAsMCwwLDAsMCwwLDAsMCw5NDMwNiw3ODM2MCw1MDM5ODAKRUJaLDUsMCwtNzMyMTYsLTQ3NjQzLC0zNDUxMSwtMjU5ODMsLTE5NjM2LC0xNDUwNCwtMTAyMDksNjQ4NTEsMCw0MjYyLDI5MTMsMjIxMiwxODc0LDE4NTYsMjI1MSw0MzE2LDAsMCwxNDAxOCw4NzYzLDYzMjgsNTIwOCw1MDE4LDU5NjcsMTA1OTAsMCwwLC0zODgyMSwtMTk4OTMsLTk5ODksLTMyMjksMTM3Myw0MjY3LDU5MTgsMzA5OTEsMCw1NjYwOSw0Mjc1MCwzNDAwNywyNzY4OSwyMjY0NSwxODM1NiwxNDU5MSwtNTIwNzQsMCw0LC03LC00LC0yLDAsMSwtMSwxMSwwLC0xMTI0NSwtODUyNSwtNjc5NywtNTkxMCwtNjA0NiwtNzY5NCwtMTYzMDUsMCwwLDE0MSwtNyw3MywtNDAsLTczLC0yLC0xLDEwLDAsNTAsMyw0LDQsOSw5LC0zMCwwLDAsLTM3LDQsLTE3LDEzLDIzLDQsNSw5LDAsNjMwNzksNDQxMjQsMzQ2ODEsMjY4NjMsMTk5NDUsMTM3MDgsMTg5MTgsLTc4Mjg2LDAsMCwwLDAsMCwwLDAsMCwwLDAsMiwxLDEsMTIsLTEsMCwxLDAsMCwxLDEsMCw3LDAsMCwwLDAsMCwxMDgsNSw1MCwtMjAsLTI4LDQsNCw1LDAsMCwwLDAsMCwwLDAsMCwwLDAsOTQzMDYsNzg0NTcsNjcwOTAsNDk5NDU5CkVCWiw2LDAsLTczMjAwLC00NzYzMiwtMzQ1MDMsLTI1OTc4LC0xOTYzMiwtMTQ1MDAsLTEwMjA4LDY0ODM3LDAsNDI3NiwyOTEyLDIyMTEsMTg3NSwxODU3LDIyNTIsNDI5NCwwLDAsMTQwMTgsODc2MCw2MzI1LDUyMDYsNTAxNyw1OTY0LDEwNTgwLDAsMCwtMzg4MTEsLTE5ODg3LC05OTg1LC0zMjI2LDEzNzUsNDI2OCw1OTE4LDMwOTg5LDAsNTY1OTYsNDI3NDAsMzM5OTksMjc2ODIsMjI2NDAsMTgzNTIsMTQ1ODgsLTUyMDYyLDAsNCwtNywtNCwtMiwwLDEsLTEsMTEsMCwtMTEyNDMsLTg1MjYsLTY3OTksLTU5NTQsLTYwMDUsLTc2OTUsLTE2Mjk2LDAsMCwxNDEsLTcsLTYsOTEsLTcxLC01OCwtMSwxMCwwLDU5LDMsNSw2LDExLDEzLC0zOCwwLDAsLTM3LDQsNCwtMjIsMjEsMTksNSw5LDAsNjMwNjAsNDQxMjQsMzQ2ODIsMjY4NTgsMTk5NTcsMTM3MTIsMTg4ODcsLTc4MjY0LDAsMCwwLDAsMCwwLDAsMCwwLDAsMiwxLDAsMCwxMiwwLDEsMCwwLDEsMSwwLDAsNywwLDEsMCwwLDEwOSw1LDQsNjgsLTUwLC0yMyw0LDYsMCwwLDAsMCwwLDAsMCwwLDAsMCw5NDMwNiw3ODQ1Nyw2NzE4NCw1ODYyMSw0OTYwMzkKRUJaLDcsMCwtNzMyMDYsLTQ3NjM1LC0zNDUwNiwtMjU5ODAsLTE5NjMzLC0xNDUwMSwtMTAyMTAsNjQ4NDEsMCw0Mjk3LDI5MTQsMjIxMSwxODc1LDE4NTgsMjI1Myw0Mjc2LDAsMCwxNDAyNiw4NzYxLDYzMjYsNTIwNyw1MDE4LDU5NjQsMTA1NzYsMCwwLC0zODgxMiwtMTk4OTAsLTk5OTAsLTMyMzAsMTM3MSw0MjY1LDU5MTUsMzA5ODYsMCw1NjYwMiw0Mjc0MywzNDAwMiwyNzY4NSwyMjY0MiwxODM1MywxNDU5MSwtNTIwNjgsMCw0LC03LC00LC0yLDAsMSwwLDEyLDAsLTExMjQzLC04NTI4LC02ODAwLC01OTU1LC02MDUxLC03NjU2LC0xNjI5OCwwLDAsMTQwLC03LC02LC02LDYxLDIsLTEwMCwxMCwwLDcyLDIsNCw0LDksMTAsLTYyLDAsMCwtMzcsNCw0LDQsLTE0LDIsMzEsOSwwLDYzMDU5LDQ0MTI1LDM0NjgyLDI2ODU3LDE5OTQ4LDEzNzE4LDE4OTA2LC03ODI3NiwwLDAsMCwwLDAsMCwwLDAsMCwwLDIsMSwwLC0xLC0yLDExLDIsMCwwLDEsMCwwLC0xLC0xLDYsMSwwLDAsMTA5LDUsNCw0LDQ3LDE2LC00NywxLDAsMCwwLDAsMCwwLDAsMCwwLDAsOTQzMDYsNzg0NTcsNjcxODQsNTg3NTIsNTIxMjAsNDkzMjUyCkVCWiw4LDAsLTczMjE4LC00NzYzNiwtMzQ1MDQsLTI1OTc1LC0xOTYyNywtMTQ0OTIsLTEwMTk2LDY0OTAxLDAsNDMyOSwyOTI3LDIyMTgsMTg4MiwxODY2LDIyNjQsNDI2OCwwLDAsMTQwNDIsODc2OCw2MzMwLDUyMTAsNTAyMSw1OTY5LDEwNTc1LDAsMCwtMzg4MTcsLTE5ODg3LC05OTg5LC0zMjI5LDEzNzQsNDI2Nyw1OTE2LDMwOTk0LDAsNTY2MTQsNDI3NDEsMzM5OTQsMjc2NzEsMjI2MjYsMTgzMzIsMTQ1NjUsLTUyMTUxLDAsNiwtNSwtMiwtMSwxLDMsMywyMCwwLC0xMTI0MywtODUyOSwtNjgwMCwtNTk2MCwtNjA1OCwtNzcxNSwtMTYyNzksMCwwLDE0NSwtMiwwLDEsMSwxMTQsLTg0LC05LDAsOTIsMTIsMTYsMTksMjksNDQsLTIsMCwwLC00MCwxLDEsMCwwLC0zMiwyMiwwLDAsNjMwNDgsNDQxMjAsMzQ2NjIsMjY4NTgsMTk5NDcsMTM3MTgsMTg5MjEsLTc4MzIyLDAsMCwwLDAsMCwwLDAsMCwwLDAsMywxLDEsMSwxLDAsMTYsMCwwLDIsMSwwLDEsMSwwLDksMCwwLDEwNSwwLC0xLC0yLC0yLDY5LC03NywzMywwLDAsMCwwLDAsMCwwLDAsMCwwLDk0MzA2LDc4NDU4LDY3MTg0LDU4NzUyLDUyMjAxLDQ2ODE0LDQ5MTA0NQpFQlosOSwwLC0yLDYsMSwxLDEsMSwtMywyLDAsOTYsNjksNDIsMjgsNDYsNDgsMzgsMCwwLDkyLDYyLDQwLDMwLDM1LDM3LDU2LDAsMCw4OSw0MywxMSwtNiwtMTYsLTIyLC0yNiwtODgsMCwxOSw3LDgsNiw0LDIsNCwtMjEsMCwtMjAsLTEzLC0xMCwtNywtNiwtNSwtNCwyMSwwLDUsNiwzLDMsMSwwLC02LDAsMCwxMzksLTksLTgsLTgsLTgsLTgsMTQ3LC05NywwLDM3LDE3LDEzLDYsMTUsMTMsLTE3LDAsMCwtMzcsMywzLDMsMywzLC0zOSwyOSwwLDE3LC00LDEsLTYsMSwxLDE0LDEzLDAsMCwwLDAsMCwwLDAsMCwwLDAsMiwxLDAsLTEsLTIsLTMsLTUsMCwwLDEsMSwwLC0xLC0xLC0yLC0zLDAsMCwxMDEsLTIsLTEsMCwwLDAsMTE5LC03MSwwLDAsMCwwLDAsMCwwLDAsMCwwLDk0MzA2LDc4NDU3LDY3MTg0LDU4NzUyLDUyMjAxLDQ2OTY1LDQyNjE0LDI2MDg2NApFQ1osMSwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwCkVDWiwyLDAsMTIsMSwtNywtMTUsLTI0LC0zMSwtMzUsMCwwLDQsLTExLC0xLC0xLC0xLC04LDMsMCwwLDYsLTMsMSwxLDEsLTgsMTEsMCwwLDI5NDgsNDgyMCw2MDM3LDY0NzksNjI3Nyw1NzA4LDQ5OTgsNzM4NCwwLDE4LC03LC00LC0xLC0zLC00LC0xNSw0LDAsLTE1LDUsNCwwLDIsMiwxNCwwLDAsLTMwOTYsMjk5LC0zNCwtMjYzLC01MDcsLTkxMSwyNjY1LDAsMCwyLC0xMCwyLDEzLDIxLDI5LDM2LDYyLDAsNSwtNCwwLDAsLTEsLTEsNywwLDAsLTE4LC0yLC0xLC0yLDAsLTEsMSwtMjMsMCwxNzMwMiwtMTYyMywtNzMsMTIyMCwyMjk0LDMxNTIsLTE2NjA3LDEwNTMwLDAsNTc1NzIsNDQ1NzQsMzY0MzIsMzA3OTIsMjY2ODYsMjM1NDYsMjEwNzMsLTUzMjM5LDAsLTcsMjEsNCwzLDIsMiwzLDAsMCwtMTM3LDEyLC0xMSwtOCwtNiwtNiwtMTAsMCwwLDEwLC0xLC0xLDIsMywzLDUsMywwLC0xLDEsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwzNjc2NTAKRUNaLDMsMCwtMTEsMCwwLC0xLC01LC01LC0xLC0yNSwwLDgsLTIxLC0xLC0xLC0xLC0xMyw1LDAsMCw4LC03LDEsMSwxLC0xMSwxMCwwLDAsNTkwNyw5NjQ0LDEyMDc3LDEyOTU5LDEyNTUzLDExNDExLDEwMDAzLDE0NzU0LDAsMTIsLTgsLTYsLTQsLTUsLTcsLTEwLC0zLDAsLTIsOSw3LDMsMywxLDEwLDgsMCwtNjA3OSw0NTMsLTEzLC01MjIsLTEwMTgsLTE4MjYsNTM1NSwwLDAsMywxOSwyLDgsOSwxMCwxNiw2NywwLDEwLC04LDAsLTEsLTIsLTMsMTMsMCwwLC0xNCwtMTEsLTEsLTEsMSwyLDMsLTIzLDAsMzQ2MTgsLTMyNjMsLTEzOCwyNDQwLDQ1ODcsNjMwMiwtMzMyMTYsMjEwNTksMCw1NzUxOSw0NDU5MCwzNjQzMSwzMDc5NCwyNjY4MiwyMzUzMiwyMTA3MiwtNTMyMzUsMCwtMTYsMCwxNSwxLDEsMSwyLDAsMCwtNDMsLTI1LDE0LC0zLC0zLC0yLC00LDAsMCw1LDEzLDAsMiwyLDAsMCw2LDAsLTIsMiwwLDEsMCwwLDEsMCwwLDAsMCwxLDAsMCwtMSwwLDEsMCw2OTk2MSwzNjM1NDEKRUNaLDQsMCwtMiw1LDQsNCwtMSwtMiwtMywtMjcsMCwxNywtMzEsLTIsLTIsLTIsLTE3LDcsMCwwLDksLTEyLDAsMCwwLC0xNCw4LDAsMCw4ODcyLDE0NDczLDE4MTIwLDE5NDQxLDE4ODMyLDE3MTE1LDE1MDA5LDIyMTI0LDAsOCwtOSwtNywtNSwtNywtOSwtOSwtMiwwLDYsMTEsOSw1LDUsMSwxMSwzLDAsLTkwNTYsNjU4LC0xMjYsLTcxMiwtMTUyNywtMjc0Miw4MDQyLDAsMCw1LDEsMjIsOSwxMCw5LDE3LDY1LDAsMTUsLTEyLC0xLC0yLC0zLC01LDIwLDAsMCwtOSwtOCwtNiwtMSwyLDIsMCwtMTksMCw1MTkzMywtNDg5MCwtMjI1LDM2NzUsNjg4MSw5NDUyLC00OTgyMSwzMTU5MywwLDU3NTI4LDQ0NTgzLDM2NDI4LDMwNzkyLDI2NjgwLDIzNTMwLDIxMDU2LC01MzIzMSwwLC01LC0xMSwtMiwyMiwxLDEsMiwwLDAsLTUxLC01LC0zNSwxMSwtMiwtMiwtNSwwLDAsNiwzLDExLDMsMywtMSwtMSw2LDAsLTMsMywwLDEsMCwwLDEsMCwwLDAsMCwxLC0xLDAsLTEsMCwxLDAsNzE3NTQsNjM5NTMsMzYxOTY5CkVDWiw1LDAsMyw2LDUsNywxLC0xLC01LC00MSwwLDI3LC00MCwtMiwtMiwtMiwtMTksOSwwLDAsMTAsLTE3LC0xLC0xLDAsLTE2LDUsMCwwLDExODM0LDE5MzAwLDI0MTYzLDI1OTIzLDI1MTEwLDIyODE5LDIwMDE1LDI5NDk0LDAsMywtOSwtNiwtNSwtNywtMTAsLTYsNCwwLDEzLDExLDEwLDUsNCwwLDEwLC0zLDAsLTEyMDY1LDkyMywtMTkxLC0xMDU0LC0xOTcxLC0zNjY3LDEwNzM5LDAsMCwxMSwzLDcsMzQsMTQsMTAsMTksNzMsMCwyMCwtMTcsLTEsLTIsLTQsLTcsMjYsMCwwLC00LC0xMCwtMiwtNiwyLDMsLTMsLTE2LDAsNjkyNDQsLTY1MDQsLTMwNCw0ODgyLDkxOTAsMTI2MDEsLTY2NDI1LDQyMTI4LDAsNTc1NTcsNDQ1ODIsMzY0MzAsMzA3OTQsMjY2ODEsMjM1MjgsMjEwNjIsLTUzMjI2LDAsLTUsMSwtMTQsLTEzLDE4LDEsMSwwLDAsLTUxLC01LC0xMiwxLDIsLTIsLTQsMCwwLDksNCwwLDE1LDMsLTEsLTEsOSwwLC00LDMsMCwxLC0xLC0xLDEsMSwwLDAsMSwyLC0xLDAsLTEsLTEsMiwwLDczNDkzLDY3MTkyLDYyMjY4LDM2MTg1MApFQ1osNiwwLDEyLDEwLDksMTEsNCwyLC03LC00OSwwLDM1LC00OSwtMiwtMiwtMiwtMjQsMTMsMCwwLDE0LC0yMCwtMiwtMSwwLC0xOCw0LDAsMCwxNDc5NCwyNDEyNywzMDIwNiwzMjQwNSwzMTM4OSwyODUyNCwyNTAyMywzNjg2OCwwLC0zLC05LC03LC03LC04LC0xMiwxLC0xLDAsMjIsMTEsMTEsNiw1LC0xLDYsMSwwLC0xNTA3MiwxMTU1LC0xNzMsLTE0MDEsLTI0OTcsLTQ1NjAsMTM0MzgsMCwwLDE5LDYsMTAsMjAsMzgsMTIsMjIsODEsMCwyNSwtMjEsLTIsLTMsLTUsLTksMzIsMCwwLDEsLTEzLC0yLC0yLC00LDIsLTksLTE0LDAsODY1NTUsLTgxMjMsLTM2Nyw2MDg4LDExNDgzLDE1NzU2LC04MzAyOSw1MjY2NCwwLDU3NTM5LDQ0NTcxLDM2NDI2LDMwNzkwLDI2Njc4LDIzNTIzLDIxMDMwLC01MzIxMCwwLC01LDAsLTEsLTMxLDQyLDksNSwwLDAsLTUxLC01LC00LC0yNyw4LDEsLTUsMCwwLDEwLDUsMCw1LDE1LC0yLC0zLDksMCwtNSw0LDAsMiwtMSwtMSwyLDEsMCwwLDEsMiwtMSwwLC0yLC0xLDIsMCw3NTIzMyw3MDM3Niw2NjcxMCw2MzAyOSwzNjI1ODAKRUNaLDcsMCwyMCwxMSwxMSwxNCw3LDQsLTksLTY3LDAsNDQsLTU5LC0yLC0yLC0yLC0yOSwxNCwwLDAsMTgsLTI1LC0xLDAsMCwtMjAsMSwwLDAsMTc3NTIsMjg5NTQsMzYyNDksMzg4ODgsMzc2NjksMzQyMzAsMzAwMzMsNDQyNDQsMCwtOCwtMywtMywtNCwtNSwtMTEsMTMsMiwwLDI2LDUsOCwzLDMsLTMsLTEsLTMsMCwtMTgwNzcsMTM5MCwtMjA4LC0xNTY3LC0zMTI2LC01NTc5LDE2MTk4LDAsMCwyMCw0LDgsMjAsMjAsMzAsMjAsNzUsMCwyOSwtMjUsLTIsLTMsLTYsLTExLDM4LDAsMCwxMiwtMTQsLTEsLTEsMiwtMiwtMTUsLTIsMCwxMDM4NjksLTk3MzgsLTQ0Miw3MzI0LDEzNzU1LDE4ODkxLC05OTYxNiw2MzE5OCwwLDU3NTM5LDQ0NTY5LDM2NDI5LDMwNzkzLDI2NjgxLDIzNTIzLDIxMDUxLC01MzIxNywwLC00LDIsMSwxLC0xOCwtMjMsMTMsMCwwLC01MCwtNCwtMywtMiwtMTQsLTIyLC0xLDAsMCwxMiw1LC0xLDYsNSw4LC00LDEwLDAsLTYsNSwwLDIsLTEsLTEsMiwxLDAsLTEsMSwzLC0xLDEsLTIsLTEsMiwwLDc2OTczLDczNTYwLDcxMTA0LDY4NDY5LDY1MDkzLDM2MzYxMQpFQ1osOCwwLDMxLDExLDEyLDE1LDYsMywtMjAsLTcxLDAsNTIsLTcyLC0zLC0zLC00LC0zNywxNiwwLDAsMTgsLTMzLC00LC0yLC0xLC0yNSwtNSwwLDAsMjA3MTcsMzM3ODUsNDIyOTMsNDUzNzIsNDM5NDksMzk5MzYsMzUwNDAsNTE2MTQsMCwtMzUsLTgsLTMsLTEsMSwtMSw0MCwtNCwwLDUzLDksOSwxLC0yLC0xMiwtMjAsNiwwLC0yMTA5NiwxNjM0LC0yMzksLTE4MjMsLTM1NzcsLTY1NzMsMTg4ODcsMCwwLDM2LDksOSwxOSwxNiwzLDI4LDkwLDAsMzQsLTMwLC0zLC00LC03LC0xMyw0NSwwLDAsMTUsLTE5LDEsNCwxMCwxNSwtMTQsLTIsMCwxMjExNzQsLTExMzQ3LC01MTUsODU0NSwxNjA1OCwyMjAyMiwtMTE2MjE3LDczNzM1LDAsNTc1MzYsNDQ1NTcsMzY0MTcsMzA4MDMsMjY2OTIsMjM1MzgsMjEwNjksLTUzMjM1LDAsLTUsMSwwLC0xLC0yLC00Myw1MSwwLDAsLTQ5LC0yLDAsMSwzLC0yMSwzNCwwLDAsMTYsNywwLDcsNSwtNCw1LDEzLDAsLTYsNiwwLDIsLTEsLTEsMiwxLDAsLTEsMSwzLC0xLDEsLTIsLTEsMywwLDc4NzEzLDc2NzQ1LDc1NDk4LDczODM5LDcxMjI3LDY3NDQyLDM2NDY4MgpFQ1osOSwwLC0xLC05LDEsMTIsNywxMCwtMjUsLTU4LDAsNDUsLTkzLC0xMSwtMTAsLTExLC01MiwzLDAsMCw3LC00NywtMTEsLTgsLTcsLTQyLC0xMSwwLDAsMjM2OTIsMzg2MjIsNDgzNDEsNTE4NTcsNTAyMjksNDU2NDUsNDAwMzgsNTg5ODEsMCwtMTIsLTEwLC0xMCwtMTQsLTE2LC0yNSwxMywzMCwwLDI0LDIsMTAsNyw4LDMsLTEsLTI3LDAsLTI0MTUzLDE5MDIsLTI2MywtMjA2NCwtNDA3MCwtNzMzOSwyMTQzNywwLDAsMzQsLTcsMCwxNiwxNiw3LDMsODksMCwzOCwtMzQsLTQsLTUsLTgsLTE1LDUwLDAsMCwxOSwtNyw3LDQsNyw2LC05LC0yLDAsMTM4NDU3LC0xMjkzMSwtNTg0LDk3NzIsMTgzNTgsMjUxOTEsLTEzMjg0MCw4NDI4MiwwLDI1LC02MCwtMSwtOSwtNCwtMTcsNSw0LDAsLTMsNCw1LDYsNywxMSwtNTcsMCwwLC00OSwtMiwwLDEsMiw3LC02MSwwLDAsMTcsNywtMSw5LDcsLTIsLTMsMjAsMCwtNyw3LDAsMywtMSwtMSwzLDEsMCwtMSwxLDQsLTIsMSwtMywtMSwzLDAsODA0NTMsNzk5MjksNzk4OTIsNzkyMDksNzczMjYsNzQxMDIsNjk2NTksMjE5MDkzCkVDMFksMSwwLC0yODQ2NDUsLTE4NTM2OCwtMTM0MjUwLC0xMDEwNzcsLTc2MzYzLC01NjQyMiwtMzk2NTAsLTE2MjYwNCwwLDE0OTgwOSw4MTU4OCwzNzU2Nyw1NDQ4LC0yMzA4MCwtNTg3ODYsLTE0ODEwNywwLDAsMjUyMzEsMTU4MDIsMTE0MDYsOTM5NSw5MDQ0LDEwNzg2LDE5MDc3LDAsMCwtOTAxOTgsLTYxMjMzLC00NzE2NSwtMzU4MDQsLTI1NzgwLC0xNzQ0NywtMTEwNDksMjc3ODksMCw0MDIwNyw0Mjg2MCw0Njc4MCw1MDk1Miw1NDc5Miw1NzkwOSw2MDA2OSwxMTYxMjYsMCwtMTgyODY4LC0xMjcwNjUsLTk5MDA3LC04MjAwNiwtNzA0MzcsLTYxODQ2LC01NTA1OCwtMTIyNzcwLDAsMTQyNDkzLDg5MTI2LDQ2MTMzLDEzNTQyLC0xNTE5NywtNTA1MTYsLTE0MDEyNSwwLDAsMTEsMTIsMiw2LDAsLTQsLTcsLTI3LDAsLTcsLTcsLTEsLTEsMCwwLC0zLDAsMCwtMiwtMTEsLTgsLTEzLC0xNCwtMTksLTE4LC01NiwwLDI3MzQyLDcwMjQsMTI2NTUsMTczODAsMjExMzYsMjM4MzEsMTQ1NTEsNTA2MjAsMCwtOCwtMTQsLTE4LC0yMSwtMjUsLTI5LC0zNCwtNzcsMCwtNjAsNyw1LDIsMiw5LC02MiwwLDAsNDgsMSwzLDUsNywxMSwtNTMsMCwwLDIsNSw3LDgsOCwxMCwxMywzMywwLDI2LDksMTMsMTYsMTksMjIsNCw2NSwwLDMxLC03LC05LC0xMiwtMTQsLTE3LC05LC00NiwwLC01LC0xMCwtMTQsLTE3LC0xOSwtMTksLTE4LC0yNywzOTY3NzcKRUIwWiwxLDAsMTkyNDA3LDEyNTI4Miw5MDczMiw2ODMxMSw1MTYyNiwzODE3MCwyNjgwMywtNTc3NjIsMCwtMTEwNzA4LC02MDU0MCwtMjgzMDAsLTQ3ODcsMTU5ODMsNDE3MjIsMTA1ODgzLDAsMCwtMTI3MDI4LC02MzE2MSwtMjc3NDUsLTMzMzEsMTc4MzEsNDM2MTUsMTAyNzMwLDAsMCw4MjAxLC03OTE0NywtMTMwODQ3LC0xNTYzMjMsLTE2MTAxMCwtMTUyNzg0LC0xMzg2MjEsLTI1MTY3MSwwLC0xNTAwODAsLTExNjY4MSwtOTYyODIsLTgxODc0LC03MDUzNSwtNjA4NjEsLTUyMTY5LDU0NDMsMCwzOCwyNywyMyw2LDEwLDAsMTcsLTM3LDAsLTgxNzQ1LC03MDg1NiwtMzcxMjIsLTExNzIyLDEwNTEzLDM3NDU2LDE0MjQyNywwLDAsLTMzLC0xNCwtMTMsLTE0LC03LC03LDAsLTEsMCwyMyw0NCwyLDAsLTEsLTIsMjQsMCwwLDYsMzQsMTUsMTQsMTcsMTYsMTIsMTIsMCwtMjUxNzg3LC0zMDgzOSwtMjExNzMsLTEzMjEwLC02MzQ1LC00MzUsLTEwMzU3MSwtMTU2NzYsMCwtMSw0NywxMywxNSwxNyw5LDE4LDgzLDAsLTc1NDQxLC00NTU4OSwtMjM3NjcsLTcyMzAsNzMwOSwyNTA2OSw3MzQxNSwwLDAsMiwxLDEsMSwxLDIsMywwLDAsNiwtMTIsLTcsLTEwLC01LC03LC0xNSwtMzMsMCwtNSwtOSwtMTEsLTE3LC0xOSwtMjEsLTI2LC01MywwLDQsNywxMCwxMiwxNSwxNywxOSw0MCwwLDExLDExLDE0LDE3LDE5LDE3LDEyLDMwLC0zMzg3NjksMjA2NjEwCkVBMFosMSwwLC04MTYyNywtNTMxMzIsLTM4NDc5LC0yODk3MywtMjE4ODQsLTE2MTYwLC0xMTM0NiwtMTI0NzcsMCwxMDA2MjEsNTE2NTgsMTk0NDYsLTQ5MzMsLTI3OTM1LC01OTAzMywtMTQxODUxLDAsMCw3NDE5NCw0MDAwMSwyMTgxNywxMDI1NiwxNTcxLC02OTYzLC0yMjQ1MiwwLDAsLTYyMDg5LC0zMzIyMCwtMTgyMTgsLTc4MjIsLTUyNCw0MjQ1LDcxMjQsNjEwNTIsMCwyNzQxMCwyMzI1MSwyMTA5MiwxOTc5MywxODg2NywxODA0NCwxNzIxMyw0MzkxNSwwLC00Mjc0NywtMjg4MzAsLTIxNjA2LC0xNzA1MiwtMTM4MzMsLTExMzY5LC05Mzc4LC0zMjg5MSwwLDEyMTczNSw3MzI2OSwzODE0NywxMTUzNSwtMTE4NzMsLTQwNDYyLC0xMTkyMzYsMCwwLC0zODI0NSwtMzEwOTUsLTI2NDEwLC0yMjk2NSwtMjAxNjYsLTE3NzIxLC0xNTQ5MywtNDI1OTIsMCw2NjIyNywzODI3MSwxODgxNiw0MjcwLC04NjM3LC0yNDY5NCwtNjcwNjksMCwwLC01ODUzOCwtNDQ4OTksLTM2NTAyLC0zMDc4NywtMjY2NDYsLTIzNDgyLC0yMDk5MCwtNDQwMzUsMCwxNzIzMywxMjI1MCw0OTM3LC0xMTU4LC02Mjc0LC0xMDQyOCwtMTQyNTMsMTU2ODAsMCw5LC03LC04LC0xMCwtMTAsLTEyLC0yOCwtNzQsMCwzNDc0OCwyMDk5OCwxMDk0OCwzMzMwLC0zMzY4LC0xMTU0MiwtMzM4MTMsMCwwLDY2OTY4LDQwNDY0LDIxMDk5LDY0MjMsLTY0ODMsLTIyMjQxLC02NTE3MiwwLDAsMiw3LDEyLDcsOSw4LDEzLDQxLDAsNiwxMCwxNSwxOSwyMywyNiwzMCw2MiwwLDMsLTUsLTEwLC0xMiwtMTMsLTIxLC0yNSwtMzcsMCw5LC03LC0xMSwtMTQsLTE1LC0xNCwwLC0zMywzMzg3NTMsLTk1MTU4LDE4MzM5NAo=</dcc:dataBase64>
            </dcc:byteData>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_residuals">
          <dcc:name>
            <dcc:content lang="en">Residuals of the fit</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="cmm_setups plot_none basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Setups</dcc:content>
              </dcc:name>
              <dcc:quantity refType="cmm_setup basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Setup</dcc:content>
                </dcc:name>
                <dcc:charsXMLList>xy-low xy-high xz-front xz-back yz-left yz-right</dcc:charsXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_stylusX">
                <dcc:name>
                  <dcc:content lang="en">Stylus X</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 0 0 0 150 -150</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_stylusY">
                <dcc:name>
                  <dcc:content lang="en">Stylus Y</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 0 150 -150 0 0</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_stylusZ">
                <dcc:name>
                  <dcc:content lang="en">Stylus Z</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-80 -80 0 0 0 0</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_holes">
                <dcc:name>
                  <dcc:content lang="en">Holes</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>32 32 32 32 32 32</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_setupResidual">
                <dcc:name>
                  <dcc:content lang="en">RMS residual</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.21 0.18 0.18 0.21 0.19 0.18</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_setupLargestResidual">
                <dcc:name>
                  <dcc:content lang="en">Largest residual</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.48 0.39 0.46 0.49 0.43 0.48</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_reversal">
                <dcc:name>
                  <dcc:content lang="en">Largest reversal</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.70 0.90 0.60 0.70 0.70 0.80</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:quantity refType="cmm_residual">
              <dcc:name>
                <dcc:content lang="en">RMS residual</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.19</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_comparisons">
          <dcc:name>
            <dcc:content lang="en">Comparison with other instruments</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">En is the difference over the root sum of squares of both expanded uncertainties; results agree if |En| ≤ 1. Along an axis, both are set to zero at the other instrument's first position.</dcc:content>
          </dcc:description>
          <dcc:data>
            <dcc:list refType="plot_points basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">EXX against: Laser interferometer</dcc:content>
              </dcc:name>
              <dcc:quantity refType="cmm_comparedPosition basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Position</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>100 200 300 400</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_comparedOwn plot_y">
                <dcc:name>
                  <dcc:content lang="en">Hole plate</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2.19 7.07 10.12 11.30</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.46 0.49 0.53 0.43</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_comparedOther plot_y">
                <dcc:name>
                  <dcc:content lang="en">Laser interferometer</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2.16 6.99 9.96 11.43</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.30 0.40 0.50 0.60</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_En">
                <dcc:name>
                  <dcc:content lang="en">En</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.05 0.13 0.22 -0.17</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="plot_none">
              <dcc:name>
                <dcc:content lang="en">EC0Y against: Square</dcc:content>
              </dcc:name>
              <dcc:quantity refType="cmm_comparedOwn plot_y">
                <dcc:name>
                  <dcc:content lang="en">Hole plate</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-0.87</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.32</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_comparedOther plot_y">
                <dcc:name>
                  <dcc:content lang="en">Square</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-0.6</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>1.0</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_En">
                <dcc:name>
                  <dcc:content lang="en">En</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-0.26</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
      </dcc:results>
      <dcc:measurementMetaData>
        <dcc:metaData refType="cmm_signConvention">
          <dcc:name>
            <dcc:content lang="en">Sign convention</dcc:content>
          </dcc:name>
          <dcc:convention>actual-minus-commanded</dcc:convention>
          <dcc:declaration>
            <dcc:content lang="en">An error is the actual minus the commanded or displayed position of the tool relative to the workpiece (ISO 230-1). A true position is the reading plus the error.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
        <dcc:metaData refType="cmm_compensation">
          <dcc:name>
            <dcc:content lang="en">Compensation</dcc:content>
          </dcc:name>
          <dcc:convention>off</dcc:convention>
          <dcc:declaration>
            <dcc:content lang="en">Compensation was not active during the measurement.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
        <dcc:metaData refType="cmm_chain">
          <dcc:name>
            <dcc:content lang="en">Kinematic chain</dcc:content>
          </dcc:name>
          <dcc:convention>XYZ</dcc:convention>
          <dcc:declaration>
            <dcc:content lang="en">From the workpiece to the stylus: X, Y, Z.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
      </dcc:measurementMetaData>
    </dcc:measurementResult>
  </dcc:measurementResults>
</dcc:digitalCalibrationCertificate>
